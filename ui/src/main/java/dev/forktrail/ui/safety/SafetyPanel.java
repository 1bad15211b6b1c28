package dev.forktrail.ui.safety;

import static dev.forktrail.ui.safety.Wording.text;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.server.streams.DownloadEvent;
import com.vaadin.flow.server.streams.DownloadHandler;
import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.Incident;
import dev.forktrail.engine.event.NearMiss;
import dev.forktrail.service.safety.HotSpot;
import dev.forktrail.service.safety.NearMissFilter;
import dev.forktrail.ui.period.PeriodPicker;
import dev.forktrail.ui.stock.Parts;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The period, the three views and the ways to take their data away. */
final class SafetyPanel extends Div {
  static final PeriodPicker.Preset USUAL_PERIOD = PeriodPicker.Preset.WEEK;

  private static final String OVERVIEW = "overview";
  private static final String NEAR_MISSES = "near-misses";
  private static final String INCIDENTS = "incidents";

  private final transient Scope scope;
  private final PeriodPicker picker;
  private final transient Map<String, Anchor> links = new HashMap<>();
  private final Anchor report = new Anchor();

  private final Tab tab;
  private boolean shown;

  SafetyPanel(Scope scope, QueryParameters query) {
    this.scope = scope;
    picker = new PeriodPicker(scope.zone(), query, USUAL_PERIOD);
    String tabName =
        query
            .getSingleParameter("tab")
            .filter(Set.of(NEAR_MISSES, INCIDENTS)::contains)
            .orElse(OVERVIEW);
    tab =
        switch (tabName) {
          case NEAR_MISSES -> new Encounters(scope, query);
          case INCIDENTS -> new OtherIncidents(scope, query);
          default -> new Overview(scope, this::open);
        };

    picker.onChange(this::show);

    Anchor export = new Anchor((DownloadHandler) this::export, "");
    export.setVisible(!tabName.equals(INCIDENTS));
    Div tools =
        Parts.box(
            "safety-tools",
            tool(export, VaadinIcon.DOWNLOAD_ALT, "export"),
            tool(report, VaadinIcon.PRINT, "report"));
    addClassName("safety");
    add(new Header(new H2(text("title")), picker), tabs(tabName), tools, tab);
  }

  private Nav tabs(String current) {
    Nav tabs = new Nav();
    tabs.setAriaLabel(text("views"));
    for (String name : List.of(OVERVIEW, NEAR_MISSES, INCIDENTS)) {
      Anchor link = new Anchor("", text("tab." + name));
      link.getElement().setAttribute("aria-current", Boolean.toString(name.equals(current)));
      links.put(name, link);
      tabs.add(link);
    }
    return tabs;
  }

  /** Reads everything again. A period that ends now moves on. */
  void refresh() {
    // The first call comes during the navigation, when the address is still the last page's.
    if (shown && picker.query().containsKey("period")) {
      picker.refresh();
    } else {
      show();
    }
  }

  /** Whether the event changes the open view. */
  boolean concerns(Event event) {
    return tab instanceof OtherIncidents ? event instanceof Incident : event instanceof NearMiss;
  }

  private void show() {
    shown = true;
    links.forEach((name, link) -> link.setHref(address(Map.of("tab", name))));
    report.setHref(scope.address(ReportView.PATH, picker.query()));

    tab.show(picker.period());
  }

  private void open(HotSpot spot) {
    String address = address(Map.of("tab", NEAR_MISSES, Encounters.SPOT, Encounters.idOf(spot)));
    Location target = new Location(address);
    UI.getCurrent().navigate(target.getPath(), target.getQueryParameters());
  }

  private String address(Map<String, String> choices) {
    Map<String, String> all = new HashMap<>(picker.query());
    all.putAll(choices);
    return scope.address(SafetyView.PATH, all);
  }

  private void export(DownloadEvent download) throws IOException {
    SafetyServices services = scope.services();
    download.setFileName("near-misses.csv");
    download.setContentType("text/csv;charset=UTF-8");
    boolean named =
        services.privacy().showsForklifts(scope.site(), download.getRequest()::isUserInRole);
    NearMissFilter filter;
    // A download is served outside the session's lock.
    download.getSession().lock();
    try {
      filter = tab.exported(picker.period());
    } finally {
      download.getSession().unlock();
    }
    services.csv().write(scope.site(), filter, named, download.getOutputStream());
  }

  static Anchor tool(Anchor link, VaadinIcon icon, String key) {
    link.addClassName("safety-tool");
    link.add(icon.create(), new Span(text(key)));
    return link;
  }
}
