package dev.forktrail.ui.shell;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.router.QueryParameters;
import dev.forktrail.service.site.SiteSummary;
import dev.forktrail.ui.Texts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a site by any part of its name or id, and shows the same page for it. */
final class SiteSwitcher extends ComboBox<String> {
  /** The choices that make sense on any site; the others name its gates, pallets or places. */
  private static final String[] KEPT = {
    "tab", "show", "period", "from", "to", "layers", "sort", "q", "wall"
  };

  private transient List<SiteSummary> sites = List.of();
  private @Nullable String shown;
  private String path = "";

  SiteSwitcher() {
    setAriaLabel(Texts.get("shell.site"));
    setPlaceholder(Texts.get("shell.findSite"));
    setOverlayWidth("min(22rem, 92vw)");
    getElement().setProperty("autoselect", true);
    addValueChangeListener(
        change -> {
          if (change.isFromClient()) {
            getOptionalValue().ifPresentOrElse(this::open, () -> setValue(shown));
          }
        });
  }

  /** Without a site, as on the overview, a choice leads to the start page. */
  void show(List<SiteSummary> all, @Nullable String site, String pagePath) {
    if (!all.equals(sites)) {
      sites = all;
      var labels = new SiteLabels(all);
      setItemLabelGenerator(labels::of);
      setItems(labels::matches, labels.ids());
    }
    shown = site;
    path = pagePath;
    setValue(site);
  }

  private void open(String site) {
    UI page = UI.getCurrent();
    // Pages change their address without telling the server.
    page.getPage()
        .executeJs("return new URLSearchParams(location.search).toString()")
        .then(
            String.class,
            query -> {
              QueryParameters kept =
                  shown == null
                      ? QueryParameters.empty()
                      : QueryParameters.fromString(query).including(KEPT);
              page.navigate(path, kept.merging(SiteChoice.PARAMETER, site));
            });
  }
}
