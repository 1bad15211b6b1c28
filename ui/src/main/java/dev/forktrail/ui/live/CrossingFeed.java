package dev.forktrail.ui.live;

import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.OrderedList;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.crossing.CrossingView;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.shell.EmptyState;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The latest crossings, newest first. Rows that stay are not sent again. */
class CrossingFeed extends Section {
  private final Span timeZone = new Span();
  private final OrderedList list = new OrderedList();
  private final EmptyState empty = new EmptyState(VaadinIcon.EXCHANGE, "feed.empty");
  private final transient Map<CrossingView, CrossingRow> rows = new HashMap<>();
  private boolean filled;

  CrossingFeed() {
    addClassName("feed");
    list.getElement().setAttribute("tabindex", "0");
    list.getElement().setAttribute("aria-label", Texts.get("feed.title"));
    empty.setVisible(false);
    add(new Header(new H2(Texts.get("feed.title")), timeZone), list, empty);
  }

  void reset(SiteModel site) {
    timeZone.setText(Texts.get("feed.timeZone", site.timeZone().replace('_', ' ')));
    list.removeAll();
    rows.clear();
    filled = false;
  }

  void show(List<CrossingView> crossings, SiteModel site) {
    for (CrossingView shown : List.copyOf(rows.keySet())) {
      if (!crossings.contains(shown)) {
        list.remove(rows.remove(shown));
      }
    }
    for (int index = 0; index < crossings.size(); index++) {
      CrossingView crossing = crossings.get(index);
      if (!rows.containsKey(crossing)) {
        CrossingRow row = new CrossingRow(crossing, site);
        row.setClassName("fresh", filled);
        rows.put(crossing, row);
        list.addComponentAtIndex(index, row);
      }
    }
    empty.setVisible(crossings.isEmpty());
    filled = true;
  }
}
