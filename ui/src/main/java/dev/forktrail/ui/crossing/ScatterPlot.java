package dev.forktrail.ui.crossing;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Draws SVG from numbers alone, so no user's text can become markup. */
final class ScatterPlot {
  record Dot(double x, double y) {}

  private static final int LEFT = 40;
  private static final int RIGHT = 624;
  private static final int TOP = 10;
  private static final int BOTTOM = 210;

  /** A circle, a triangle, a square and a diamond; the style sheet has each filled and hollow. */
  private static final List<String> SHAPES =
      List.of(
          "m-2.5 0a2.5 2.5 0 1 0 5 0a2.5 2.5 0 1 0-5 0",
          "m0-3l3 5.5h-6z",
          "m-2.2-2.2h4.4v4.4h-4.4z",
          "m0-3.2l3.2 3.2l-3.2 3.2l-3.2-3.2z");

  private ScatterPlot() {}

  static String svg(Axis time, Axis values, List<List<Dot>> series) {
    StringBuilder svg = new StringBuilder("<svg viewBox='0 0 640 234'>");
    for (BigDecimal tick : time.ticks()) {
      double x = x(time, tick.doubleValue());
      svg.append(line(tick.signum() == 0 ? "doorway" : "grid", x, TOP, x, BOTTOM));
      svg.append(label("middle", x, BOTTOM + 18, tick));
    }
    for (BigDecimal tick : values.ticks()) {
      double y = y(values, tick.doubleValue());
      svg.append(line("grid", LEFT, y, RIGHT, y)).append(label("end", LEFT - 7, y + 4, tick));
    }
    for (int i = 0; i < series.size(); i++) {
      svg.append(
          marks(
              i, series.get(i).stream().map(dot -> new Dot(x(time, dot.x()), y(values, dot.y())))));
    }
    return svg.append("</svg>").toString();
  }

  /** A series' mark, for the legend. */
  static String sample(int series) {
    return "<svg aria-hidden='true' viewBox='-4 -4 8 8'>"
        + marks(series, Stream.of(new Dot(0, 0)))
        + "</svg>";
  }

  private static String marks(int series, Stream<Dot> dots) {
    String shape = SHAPES.get(series % SHAPES.size());
    String fill = series / SHAPES.size() % 2 == 0 ? "filled" : "hollow";
    return dots.map(dot -> String.format(Locale.ROOT, "M%.1f %.1f%s", dot.x(), dot.y(), shape))
        .collect(
            Collectors.joining("", "<path class='" + fill + " hue" + series % 5 + "' d='", "'/>"));
  }

  private static String line(String kind, double x1, double y1, double x2, double y2) {
    return String.format(
        Locale.ROOT,
        "<line class='%s' x1='%.1f' y1='%.1f' x2='%.1f' y2='%.1f'/>",
        kind,
        x1,
        y1,
        x2,
        y2);
  }

  private static String label(String anchor, double x, double y, BigDecimal value) {
    return String.format(
        Locale.ROOT,
        "<text text-anchor='%s' x='%.1f' y='%.1f'>%s</text>",
        anchor,
        x,
        y,
        value.toPlainString());
  }

  private static double x(Axis axis, double value) {
    return LEFT + axis.share(value) * (RIGHT - LEFT);
  }

  private static double y(Axis axis, double value) {
    return BOTTOM - axis.share(value) * (BOTTOM - TOP);
  }
}
