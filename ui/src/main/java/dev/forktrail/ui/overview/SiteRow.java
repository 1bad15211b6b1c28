package dev.forktrail.ui.overview;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.NativeTableCell;
import com.vaadin.flow.component.html.NativeTableHeaderCell;
import com.vaadin.flow.component.html.NativeTableRow;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.RouterLink;
import dev.forktrail.service.overview.SiteFigures;
import dev.forktrail.ui.live.LiveView;
import dev.forktrail.ui.stock.Parts;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;

/** One site's line. It changes in place, so that a link keeps the keyboard's focus. */
final class SiteRow extends NativeTableRow {
  private final RouterLink name = new RouterLink();
  private final Map<Column, Figure> figures = new EnumMap<>(Column.class);

  /** Only the {@code linked} columns lead to their pages. */
  SiteRow(String site, Set<Column> linked) {
    NativeTableHeaderCell head = addHeaderCell();
    head.getElement().setAttribute("scope", "row");
    head.add(leadTo(name, LiveView.class, site), Parts.text("sites-note", site));
    for (Column column : Column.values()) {
      var figure = new Figure();
      figures.put(column, figure);
      NativeTableCell cell = addDataCell();
      cell.getElement().setAttribute("data-heading", column.heading());
      if (linked.contains(column)) {
        RouterLink link = leadTo(new RouterLink(), column.page, site);
        link.add(figure);
        cell.add(link);
      } else {
        cell.add(figure);
      }
    }
  }

  void show(SiteFigures site) {
    name.setText(site.name().isBlank() ? site.id() : site.name());
    setClassName("attention", site.needsAttention());
    figures.forEach((column, figure) -> figure.show(column.of(site)));
  }

  private static RouterLink leadTo(RouterLink link, Class<? extends Component> page, String site) {
    link.setRoute(page);
    link.setQueryParameters(QueryParameters.of("site", site));
    return link;
  }
}
