package dev.forktrail.ui.wifi;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.survey.Placement;
import dev.forktrail.engine.survey.SurveyResult;
import dev.forktrail.service.wifi.Surveys;
import dev.forktrail.ui.map.Heat;
import dev.forktrail.ui.map.HeatCell;
import dev.forktrail.ui.map.Line;
import dev.forktrail.ui.map.MapJson;
import dev.forktrail.ui.map.Mark;
import dev.forktrail.ui.map.Overlay;
import dev.forktrail.ui.shell.EmptyState;
import dev.forktrail.ui.stock.Parts;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** What the survey found, to look at and then to apply. */
final class ResultSide extends Side {
  private static final int CIRCLE_CORNERS = 32;

  private final transient Bench bench;
  private final Map<String, Checkbox> places = new LinkedHashMap<>();
  private final Checkbox fingerprints = new Checkbox();
  private final Button apply = new Button(Words.text("result.apply"));
  private transient SurveyResult result;

  ResultSide(Bench bench) {
    this.bench = bench;
    result = bench.surveys().preview(bench.site());
    apply.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
    apply.addClickListener(click -> bench.change(this::apply));
    fingerprints.addValueChangeListener(change -> allowApplying());
    show();
  }

  private void show() {
    removeAll();
    places.clear();
    int kept = bench.model().survey().size();
    if (kept > 0) {
      add(
          Parts.box(
              "wifi-actions",
              new Span(Words.text("result.kept", kept)),
              new SureButton("result.remove", () -> bench.change(this::removeFingerprints))));
    }
    if (result.scans().isEmpty()) {
      add(
          new EmptyState(
              VaadinIcon.MAP_MARKER, result.silent() > 0 ? "wifi.noUploads" : "wifi.noSurvey"));
      return;
    }
    Double spacingM = result.spacingM();
    boolean dense = spacingM != null && spacingM <= SurveyResult.WIDEST_SPACING_M;
    boolean saved = new HashSet<>(bench.model().survey()).containsAll(result.scans());
    fingerprints.setLabel(Words.text(saved ? "result.saved" : "result.save"));
    fingerprints.setEnabled(!saved);
    boolean ranging = result.placements().stream().anyMatch(found -> found.spots() > 0);
    fingerprints.setValue(dense && !saved && !ranging);
    add(
        Words.heading("result.title"),
        Parts.box(
            "wifi-figures",
            Words.figure("result.scans", Integer.toString(result.scans().size())),
            Words.figure(
                "result.spacing", spacingM == null ? Words.text("none") : Words.metres(spacingM)),
            Words.figure("result.heard", Integer.toString(result.placements().size()))));
    if (result.silent() > 0) {
      add(Words.warning("result.silent", result.silent()));
    }
    add(Words.note("result.help"));
    if (!dense || ranging) {
      add(Words.warning(ranging ? "result.ranging" : "result.sparse"));
    }
    var rows = new Rows("wifi-placements", "accessPoint", "finding");
    result.placements().forEach(found -> rows.row(nameOf(found), finding(found)));
    add(Parts.box("wifi-actions", fingerprints, apply), Words.heading("result.places"), rows);
    allowApplying();
    draw();
  }

  private Component nameOf(Placement found) {
    Component name = new Span(found.bssid());
    if (found.change().isPresent()) {
      var box = new Checkbox(found.bssid(), change -> allowApplying());
      // Moving one throws its calibration away, so that takes a deliberate tick.
      box.setValue(found.verdict() == Placement.Verdict.UNPLACED);
      places.put(found.bssid(), box);
      name = box;
    }
    return Words.above(name, Words.text("result.spots", found.spots()));
  }

  private static Component finding(Placement found) {
    Placement.Estimate at = found.estimate();
    String key = "verdict." + found.verdict();
    if (at == null) {
      return Words.above(Words.badge("quiet", key), Words.text(key + ".help"));
    }
    String tone = found.change().isPresent() ? "doubt" : "good";
    String gap = Words.metres(Objects.requireNonNullElse(at.fromModelM(), 0.0));
    return Words.above(
        Words.badge(tone, key),
        Words.text(
            key + ".help",
            Words.place(at.position()),
            Words.metres(at.radiusM()),
            Words.metres(at.heightM()),
            gap));
  }

  private void draw() {
    List<Line> circles = new ArrayList<>();
    List<Mark> marks = new ArrayList<>();
    for (Placement found : result.placements()) {
      Placement.Estimate at = found.estimate();
      if (at != null) {
        circles.add(new Line(Words.text("result.radius"), circle(at)));
        if (found.change().isPresent()) {
          marks.add(
              mark(
                  found.bssid(),
                  at.position(),
                  found.bssid().substring(12),
                  () -> bench.focusOn(at.position())));
        }
      }
    }
    Map<Point, Double> heard = new LinkedHashMap<>();
    result
        .scans()
        .forEach(scan -> heard.merge(scan.position(), (double) scan.readings().size(), Math::max));
    List<HeatCell> cells =
        heard.entrySet().stream()
            .map(each -> new HeatCell(each.getKey().x(), each.getKey().y(), each.getValue()))
            .toList();
    bench
        .map()
        .showOverlay(new Overlay(new Heat(1, cells, Words.text("result.legend")), circles, marks));
  }

  private static List<Point> circle(Placement.Estimate at) {
    return IntStream.rangeClosed(0, CIRCLE_CORNERS)
        .mapToDouble(corner -> 2 * Math.PI * corner / CIRCLE_CORNERS)
        .mapToObj(
            angle ->
                new Point(
                    at.position().x() + at.radiusM() * Math.cos(angle),
                    at.position().y() + at.radiusM() * Math.sin(angle)))
        .toList();
  }

  private List<String> chosen() {
    return places.entrySet().stream()
        .filter(each -> each.getValue().getValue())
        .map(Map.Entry::getKey)
        .toList();
  }

  private void allowApplying() {
    apply.setEnabled(fingerprints.getValue() || !chosen().isEmpty());
  }

  private void removeFingerprints(String user) {
    bench.surveys().removeFingerprints(bench.site(), user);
    show();
  }

  private void apply(String user) {
    bench
        .surveys()
        .apply(bench.site(), result, new Surveys.Choice(fingerprints.getValue(), chosen()), user);
    bench.map().showPlan(MapJson.plan(bench.model()));
    result = bench.surveys().preview(bench.site());
    show();
    Paragraph done = Words.note("result.applied");
    done.addClassName("wifi-done");
    done.getElement().setAttribute("role", "status");
    addComponentAsFirst(done);
  }
}
