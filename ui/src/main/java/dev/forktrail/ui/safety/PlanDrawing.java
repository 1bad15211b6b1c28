package dev.forktrail.ui.safety;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Svg;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import dev.forktrail.engine.site.Obstacle;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.activity.Traffic;
import dev.forktrail.service.safety.HotSpot;
import dev.forktrail.service.safety.Risk;
import dev.forktrail.service.safety.SafetySummary;
import dev.forktrail.ui.stock.Parts;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;

/**
 * The heat map for paper. Unlike the canvas it stays sharp, and turns light when printed from the
 * dark theme. Only numbers go into its markup.
 */
final class PlanDrawing {
  private static final double MARGIN_M = 4;

  private final StringBuilder shapes = new StringBuilder();
  private final DoubleSummaryStatistics east = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics south = new DoubleSummaryStatistics();

  private PlanDrawing() {}

  /** Needs at least one hot spot. */
  static Component of(SiteModel site, SafetySummary summary) {
    double most = Cards.most(summary.cells().stream().map(Risk.Cell::perKm));
    Div picture = Parts.box("safety-plan", new Svg(new PlanDrawing().draw(site, summary, most)));
    picture
        .getElement()
        .setAttribute("role", "img")
        .setAttribute("aria-label", Wording.text("map.picture"));
    Div scale =
        Parts.box(
            "safety-scale",
            new Span(Wording.text("map.legend")),
            new Span("0"),
            new Div(),
            new Span(Wording.rate(most)));
    scale.setVisible(most > 0);
    return new Div(picture, scale);
  }

  private String draw(SiteModel site, SafetySummary summary, double most) {
    polygon("floor", site.outline());
    site.zones().forEach(zone -> polygon("zone", zone.outline()));
    for (Risk.Cell cell : summary.cells()) {
      add(
          "<rect class='heat' x='%.2f' y='%.2f' width='%.2f' height='%<.2f' opacity='%.2f'/>",
          cell.x() - Traffic.CELL_M / 2,
          -cell.y() - Traffic.CELL_M / 2,
          Traffic.CELL_M,
          cell.perKm() / most);
      include(cell.x(), cell.y());
    }
    site.obstacles()
        .forEach(
            obstacle ->
                polygon(
                    obstacle.kind() == Obstacle.Kind.RACK ? "rack" : "wall", obstacle.outline()));
    summary.hotSpots().forEach(spot -> include(spot.x(), spot.y()));
    double widthM = east.getMax() - east.getMin() + 2 * MARGIN_M;
    double heightM = south.getMax() - south.getMin() + 2 * MARGIN_M;
    double radiusM = Math.max(widthM / 60, heightM / 34);
    int rank = 0;
    for (HotSpot spot : summary.hotSpots()) {
      // Beside the spot, so as not to cover its cells.
      double x = spot.x() - 1.2 * radiusM;
      double y = -spot.y() - 1.2 * radiusM;
      add("<circle cx='%.2f' cy='%.2f' r='%.2f'/>", x, y, radiusM);
      add("<text x='%.2f' y='%.2f' font-size='%.2f'>%d</text>", x, y, 1.2 * radiusM, ++rank);
    }
    return String.format(
        Locale.ROOT,
        "<svg viewBox='%.2f %.2f %.2f %.2f'>%s</svg>",
        east.getMin() - MARGIN_M,
        south.getMin() - MARGIN_M,
        widthM,
        heightM,
        shapes);
  }

  private void polygon(String className, List<Point> corners) {
    add("<polygon class='%s' points='", className);
    for (Point corner : corners) {
      add("%.2f,%.2f ", corner.x(), -corner.y());
      include(corner.x(), corner.y());
    }
    shapes.append("'/>");
  }

  private void include(double x, double y) {
    east.accept(x);
    south.accept(-y);
  }

  private void add(String format, Object... values) {
    shapes.append(String.format(Locale.ROOT, format, values));
  }
}
