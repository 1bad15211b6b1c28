package dev.forktrail.ui.recording;

import static dev.forktrail.ui.recording.Words.metres;
import static dev.forktrail.ui.recording.Words.percent;
import static dev.forktrail.ui.recording.Words.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import dev.forktrail.engine.event.NearMiss;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.recording.Comparison;
import dev.forktrail.service.recording.Trial;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.map.Line;
import dev.forktrail.ui.map.MapJson;
import dev.forktrail.ui.map.Overlay;
import dev.forktrail.ui.map.SiteMap;
import dev.forktrail.ui.stock.Parts;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The totals side by side, and then each crossing, near miss and track that differs. */
final class ComparisonView extends Div {
  private static final double LEAST_SHIFT_M = 0.005;

  private final transient Comparison found;

  ComparisonView(Trial trial, Comparison found, SiteModel tried, ZoneId zone) {
    this.found = found;
    var clock = DateTimeFormatter.ofPattern("HH:mm:ss", Texts.LOCALE).withZone(zone);
    addClassName("recordings-comparison");
    getElement().setAttribute("tabindex", "0");
    add(
        Parts.box(
            "recordings-totals",
            total("IN", Comparison.Totals::in),
            total("OUT", Comparison.Totals::out),
            total("UNCERTAIN", Comparison.Totals::uncertain),
            total("confidence", it -> percent(it.meanConfidence())),
            total("nearMisses", Comparison.Totals::nearMisses),
            total("radius", it -> metres(it.meanAccuracyM()))),
        Parts.text("recordings-note", text("noTruth")));
    addTable(
        "crossings",
        found.crossings().count(),
        List.of("time", "forklift", "inForce", "trial"),
        found.crossings().items().stream()
            .map(
                it ->
                    List.of(
                        clock.format(it.time()),
                        Objects.requireNonNullElse(it.forklift(), text("noForklift")),
                        verdict(it.inForce()),
                        verdict(it.trial()))));
    addTable(
        "nearMisses",
        found.nearMisses().count(),
        List.of("time", "forklifts", "inForce", "trial"),
        found.nearMisses().items().stream()
            .map(
                it ->
                    List.of(
                        clock.format(it.time()),
                        String.join(", ", it.forklifts()),
                        severity(it.inForce()),
                        severity(it.trial()))));
    addTracks(trial, tried);
  }

  private void addTracks(Trial trial, SiteModel tried) {
    List<Comparison.TrackDifference> moved =
        found.tracks().stream()
            .filter(
                it ->
                    it.largestShiftM() >= LEAST_SHIFT_M
                        || !metres(it.inForceAccuracyM()).equals(metres(it.trialAccuracyM())))
            .toList();
    addTable(
        "tracks",
        moved.size(),
        List.of("forklift", "medianShift", "largestShift", "radiusInForce", "radiusTrial"),
        moved.stream()
            .map(
                it ->
                    List.of(
                        it.forklift(),
                        metres(it.medianShiftM()),
                        metres(it.largestShiftM()),
                        metres(it.inForceAccuracyM()),
                        metres(it.trialAccuracyM()))));
    if (moved.isEmpty()) {
      return;
    }
    SiteMap map = new SiteMap();
    map.showPlan(MapJson.plan(tried));
    Select<String> forklift = new Select<>();
    forklift.setAriaLabel(text("column.forklift"));
    forklift.setItems(moved.stream().map(Comparison.TrackDifference::forklift).toList());
    forklift.addValueChangeListener(
        change -> {
          List<Line> lines = new ArrayList<>();
          for (boolean onTrial : List.of(false, true)) {
            String label = text(onTrial ? "column.trial" : "column.inForce");
            trial.paths(change.getValue(), onTrial).forEach(it -> lines.add(new Line(label, it)));
          }
          map.showOverlay(new Overlay(null, lines, List.of()));
        });
    forklift.setValue(moved.get(0).forklift());
    add(
        Parts.box("recordings-choice", new H3(text("bothTracks")), forklift),
        Parts.box("recordings-map", map));
  }

  private Div total(String name, Function<Comparison.Totals, Object> figure) {
    String before = figure.apply(found.inForce()).toString();
    String after = figure.apply(found.trial()).toString();
    boolean same = before.equals(after);
    return Parts.box(
        same ? "same" : "changed",
        new Span(text("total." + name)),
        Parts.text("recordings-figure", after),
        new Span(same ? text("total.same") : text("total.was", before)));
  }

  private void addTable(String kind, int count, List<String> columns, Stream<List<?>> rows) {
    add(new H3(text(kind + (count == 0 ? ".same" : ".differ"), count)));
    if (count == 0) {
      return;
    }
    HtmlContainer body = new HtmlContainer("tbody");
    rows.forEach(cells -> body.add(row("td", cells)));
    List<String> headings = columns.stream().map(name -> text("column." + name)).toList();
    Div table =
        Parts.box(
            "recordings-table",
            new HtmlContainer("table", new HtmlContainer("thead", row("th", headings)), body));
    table.getElement().setAttribute("tabindex", "0");
    add(table);
    if (count > body.getElement().getChildCount()) {
      add(Parts.text("recordings-note", text("more", count - body.getElement().getChildCount())));
    }
  }

  private static HtmlContainer row(String tag, List<?> cells) {
    HtmlContainer row = new HtmlContainer("tr");
    for (Object cell : cells) {
      row.add(
          new HtmlContainer(tag, cell instanceof Component it ? it : new Text(cell.toString())));
    }
    return row;
  }

  private static Span verdict(Comparison.@Nullable PassVerdict verdict) {
    if (verdict == null) {
      return Parts.text("recordings-note", text("noCrossing"));
    }
    Span action = Parts.text("recordings-action", verdict.action().name());
    action.addClassName("is-" + verdict.action());
    return new Span(
        action,
        new Text(text("verdict", verdict.gate(), percent(verdict.confidence()), verdict.tags())));
  }

  private static String severity(NearMiss.@Nullable Severity severity) {
    return text("severity." + (severity == null ? "none" : severity));
  }
}
