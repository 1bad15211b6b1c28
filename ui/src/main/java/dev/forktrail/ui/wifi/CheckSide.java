package dev.forktrail.ui.wifi;

import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.survey.AccuracyCheck;
import dev.forktrail.engine.survey.AccuracyCheck.Method;
import dev.forktrail.engine.survey.AccuracyCheck.Score;
import dev.forktrail.ui.map.Mark;
import dev.forktrail.ui.map.Overlay;
import dev.forktrail.ui.shell.EmptyState;
import dev.forktrail.ui.stock.Parts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The errors at the points where phones stood, beside those of the baselines. */
final class CheckSide extends Side {
  CheckSide(Bench bench) {
    AccuracyCheck check = bench.surveys().check(bench.site());
    if (check.overall().isEmpty()) {
      add(
          new EmptyState(
              VaadinIcon.BULLSEYE,
              check.points().isEmpty() ? "wifi.noStands" : "wifi.noPositions"));
      return;
    }
    Map<Point, String> names = new HashMap<>();
    bench.marks().list(bench.site()).forEach(mark -> names.put(mark.position(), mark.point()));
    var points =
        new Rows("wifi-points", "point", "expected", "FUSED", "LEAST_SQUARES", "EKF", "KNN");
    Map<Point, Mark> marks = new LinkedHashMap<>();
    for (AccuracyCheck.AtPoint at : check.points()) {
      Point place = at.stretch().from();
      String name = names.getOrDefault(place, Words.place(place));
      var link = Words.link(name, () -> bench.focusOn(place));
      List<Object> cells =
          new ArrayList<>(
              List.of(Words.above(link, at.stretch().forklift()), Words.metres(at.expectedM())));
      Stream.of(Method.values()).forEach(method -> cells.add(meanOf(at.scores(), method)));
      points.row(cells.toArray());
      marks.put(
          place, mark(name, place, name + " · " + meanOf(at.scores(), Method.FUSED), link::focus));
    }
    add(
        Words.heading("check.title"),
        methods(check.overall()),
        Words.note("check.help"),
        Words.heading("check.points"),
        points);
    bench.map().showOverlay(new Overlay(null, List.of(), List.copyOf(marks.values())));
  }

  private static Rows methods(List<Score> scores) {
    var rows = new Rows("wifi-methods", "method", "mean", "p90", "inside");
    double worstM = scores.stream().mapToDouble(Score::meanM).max().orElseThrow();
    for (Method method : Method.values()) {
      var name = new Span(Words.text("method." + method));
      Score score = find(scores, method).orElse(null);
      if (score == null) {
        String none = Words.text("none");
        rows.row(
            Words.above(
                name,
                Words.text(method == Method.KNN ? "check.noFingerprints" : "check.noPosition")),
            none,
            none,
            none);
      } else {
        var bar = Parts.box("wifi-bar");
        bar.getStyle().setWidth(Math.round(100 * score.meanM() / worstM) + "%");
        rows.row(
            Parts.box("wifi-method", name, bar),
            Words.metres(score.meanM()),
            Words.metres(score.p90M()),
            Words.percent(score.insideShare()));
      }
    }
    return rows;
  }

  private static Optional<Score> find(List<Score> scores, Method method) {
    return scores.stream().filter(score -> score.method() == method).findFirst();
  }

  private static String meanOf(List<Score> scores, Method method) {
    return find(scores, method)
        .map(score -> Words.metres(score.meanM()))
        .orElseGet(() -> Words.text("none"));
  }
}
