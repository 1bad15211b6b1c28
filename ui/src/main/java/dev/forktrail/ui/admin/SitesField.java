package dev.forktrail.ui.admin;

import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import dev.forktrail.service.account.AllowedSites;
import dev.forktrail.service.site.SiteSummary;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.shell.SiteLabels;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Chooses all sites or some. Choosing one kind lets go of the other. */
final class SitesField extends MultiSelectComboBox<String> {
  private static final String ALL = AllowedSites.ALL.ids().get(0);

  SitesField(List<SiteSummary> sites, AllowedSites chosen) {
    super(Texts.get("admin.users.sites"));
    var labels = new SiteLabels(sites);
    setItemLabelGenerator(id -> id.equals(ALL) ? Texts.get("admin.users.allSites") : labels.of(id));
    setItems(
        (id, typed) -> new SiteSummary(id, getItemLabelGenerator().apply(id)).matches(typed),
        Stream.concat(Stream.of(ALL), labels.ids().stream()).toList());
    setAutoExpand(AutoExpandMode.VERTICAL);
    setOverlayWidth("22rem");
    setValue(chosen.ids());
    addValueChangeListener(
        change -> {
          Set<String> now = change.getValue();
          if (now.contains(ALL) && now.size() > 1) {
            boolean hadAll = change.getOldValue().contains(ALL);
            setValue(now.stream().filter(id -> id.equals(ALL) != hadAll).toList());
          }
        });
  }

  List<String> ids() {
    return List.copyOf(getValue());
  }
}
