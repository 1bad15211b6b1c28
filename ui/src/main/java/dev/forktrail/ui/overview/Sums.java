package dev.forktrail.ui.overview;

import com.vaadin.flow.component.html.Div;
import dev.forktrail.service.overview.SiteFigures;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.stock.Parts;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Each figure over all the sites that are listed. */
final class Sums extends Div {
  private final Map<Column, Figure> figures = new EnumMap<>(Column.class);

  Sums() {
    addClassName("sites-sums");
    for (Column column : Column.values()) {
      var figure = new Figure();
      figures.put(column, figure);
      String title = column == Column.FRESHNESS ? Texts.get("sites.live") : column.heading();
      add(Parts.box("panel", Parts.text("muted", title), figure));
    }
  }

  void show(List<SiteFigures> sites) {
    figures.forEach((column, figure) -> figure.show(column.sumOf(sites)));
  }
}
