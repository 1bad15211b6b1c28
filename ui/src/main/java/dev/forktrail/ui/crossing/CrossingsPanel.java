package dev.forktrail.ui.crossing;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.QueryParameters;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.crossing.CrossingFilter;
import dev.forktrail.service.crossing.CrossingView;
import dev.forktrail.service.crossing.Crossings;
import dev.forktrail.service.crossing.ReadView;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.shell.EmptyState;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Joins the filters, the list and the chosen crossing, and keeps them in the address. */
class CrossingsPanel extends Div {
  private static final int PAGE_SIZE = 50;

  private final transient Crossings crossings;
  private final String site;
  private final ZoneId zone;
  private final FilterBar filters;
  private final Div list = new Div();
  private final Div detail = new Div();
  private final Map<String, CrossingButton> rows = new HashMap<>();
  private final Button more = new Button(Texts.get("crossings.more"));
  private long oldestId = Long.MAX_VALUE;
  private @Nullable String chosen;

  CrossingsPanel(Crossings crossings, String site, SiteModel model, QueryParameters query) {
    this.crossings = crossings;
    this.site = site;
    zone = ZoneId.of(model.timeZone());
    filters = new FilterBar(model, query);
    addClassName("crossings");
    list.addClassName("crossing-list");
    detail.addClassName("crossing-evidence");
    add(filters, list, detail);
    more.addClickListener(click -> addOlder());
    filters.onChange(
        () -> {
          chosen = null;
          reload();
          keepInAddress();
        });
    chosen = query.getSingleParameter("id").orElse(null);
    reload();
  }

  private void reload() {
    rows.clear();
    list.removeAll();
    list.add(more);
    list.getElement().setProperty("scrollTop", 0);
    oldestId = Long.MAX_VALUE;
    List<CrossingView> newest = addOlder();
    setClassName("no-rows", newest.isEmpty() && chosen == null);
    detail.removeAll();
    if (newest.isEmpty()) {
      boolean filtered = !filters.filter().equals(CrossingFilter.ALL);
      list.add(new EmptyState(VaadinIcon.EXCHANGE, filtered ? "crossings.noMatch" : "feed.empty"));
    }
    if (chosen != null) {
      show(chosen);
    } else if (!newest.isEmpty()) {
      show(newest.get(0).id());
    }
  }

  private List<CrossingView> addOlder() {
    List<CrossingView> found = crossings.list(site, filters.filter(), oldestId, PAGE_SIZE + 1);
    for (CrossingView crossing : found.subList(0, Math.min(found.size(), PAGE_SIZE))) {
      CrossingButton row = new CrossingButton(crossing, zone);
      row.mark(crossing.id().equals(chosen));
      row.addClickListener(
          click -> {
            show(crossing.id());
            keepInAddress();
          });
      list.addComponentAtIndex(rows.size(), row);
      rows.put(crossing.id(), row);
      oldestId = Long.parseLong(crossing.id());
    }
    more.setVisible(found.size() > PAGE_SIZE);
    return found;
  }

  private void show(String id) {
    chosen = id;
    rows.forEach((rowId, row) -> row.mark(rowId.equals(id)));
    detail.removeAll();
    Optional<CrossingView> found =
        id.matches("[0-9]{1,18}") ? crossings.find(site, Long.parseLong(id)) : Optional.empty();
    if (found.isEmpty()) {
      detail.add(new EmptyState(VaadinIcon.SEARCH, "crossings.unknown", id));
      return;
    }
    List<ReadView> reads = crossings.readsOf(site, Long.parseLong(id)).orElse(List.of());
    detail.add(new Verdict(found.get(), site, zone), new ReadPlots(reads, found.get().time()));
  }

  /** Without a navigation, which would rebuild the page and lose the focus. */
  private void keepInAddress() {
    Map<String, String> query = filters.query();
    query.put("site", site);
    if (chosen != null) {
      query.put("id", chosen);
    }
    UI.getCurrent()
        .getPage()
        .getHistory()
        .replaceState(null, new Location(CrossingsView.PATH, QueryParameters.simple(query)));
  }
}
