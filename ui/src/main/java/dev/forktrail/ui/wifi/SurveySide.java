package dev.forktrail.ui.wifi;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.shared.Registration;
import dev.forktrail.engine.site.Forklift;
import dev.forktrail.engine.site.Point;
import dev.forktrail.service.wifi.MarkInput;
import dev.forktrail.service.wifi.MarkedStretch;
import dev.forktrail.service.wifi.SurveyMark;
import dev.forktrail.service.wifi.SurveyPoint;
import dev.forktrail.ui.map.Line;
import dev.forktrail.ui.map.Mark;
import dev.forktrail.ui.map.Overlay;
import dev.forktrail.ui.stock.Parts;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** Marks points, and notes when a phone stands at them or goes between them. */
final class SurveySide extends Side {
  private static final int POLL_MS = 2000;

  private final transient Bench bench;
  private final PointEditor editor;
  private final StretchLog log;
  private final Select<String> phone = new Select<>();
  private final Map<SurveyMark.Kind, Button> buttons = new EnumMap<>(SurveyMark.Kind.class);
  private transient Overlay drawn = Overlay.NONE;

  SurveySide(Bench bench) {
    this.bench = bench;
    editor = new PointEditor(bench, this::refresh);
    log = new StretchLog(bench, this::refresh);
    List<String> forklifts = bench.model().forklifts().stream().map(Forklift::id).toList();
    phone.setLabel(Words.text("survey.phone"));
    phone.setItems(forklifts);
    List<SurveyMark> marks = bench.marks().list(bench.site());
    // The phone that was used last, or else the first.
    Stream.concat(forklifts.stream().limit(1), marks.stream().map(SurveyMark::forklift))
        .filter(forklifts::contains)
        .reduce((earlier, later) -> later)
        .ifPresent(phone::setValue);
    phone.addValueChangeListener(change -> refresh());
    var actions = Parts.box("wifi-say", phone);
    for (SurveyMark.Kind kind : SurveyMark.Kind.values()) {
      var button = new Button(Words.text("survey." + kind), click -> say(kind));
      button.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
      buttons.put(kind, button);
      actions.add(button);
    }
    add(
        Words.heading("points.title"),
        Words.note("points.help"),
        editor,
        Words.heading("survey.title"),
        forklifts.isEmpty() ? Words.warning("survey.noPhone") : Words.note("survey.help"),
        actions,
        Words.heading("log.title"),
        log);
    refresh();
  }

  /** Stands end by themselves, and phones send marks of their own. */
  @Override
  protected void onAttach(AttachEvent attach) {
    UI ui = attach.getUI();
    ui.setPollInterval(POLL_MS);
    Registration polling =
        ui.addPollListener(
            poll -> {
              editor.reload();
              refresh();
            });
    addDetachListener(
        detach -> {
          polling.remove();
          ui.setPollInterval(-1);
        });
  }

  @Override
  void picked(Point place) {
    editor.picked(place);
  }

  private void say(SurveyMark.Kind kind) {
    editor
        .chosen()
        .ifPresent(
            point ->
                bench.change(
                    user ->
                        bench
                            .marks()
                            .put(
                                bench.site(),
                                phone.getValue(),
                                new MarkInput(
                                    UUID.randomUUID().toString(), kind, point.id(), null))));
    refresh();
  }

  private void refresh() {
    List<MarkedStretch> stretches = bench.marks().stretches(bench.site());
    log.show(stretches);
    String chosen = editor.chosen().map(SurveyPoint::id).orElse("");
    boolean underWay =
        stretches.stream()
            .anyMatch(
                each ->
                    each.toPoint() == null
                        && each.stretch().forklift().equals(phone.getValue())
                        && !each.fromPoint().equals(chosen));
    buttons.forEach(
        (kind, button) ->
            button.setEnabled(
                !chosen.isEmpty()
                    && !phone.isEmpty()
                    && (kind != SurveyMark.Kind.ARRIVED || underWay)));
    List<Line> drives =
        stretches.stream()
            .filter(MarkedStretch::isUsable)
            .map(MarkedStretch::stretch)
            .filter(stretch -> !stretch.isStand())
            .map(
                stretch ->
                    new Line(Words.text("survey.driven"), List.of(stretch.from(), stretch.to())))
            .toList();
    List<Mark> marks =
        editor.points().stream()
            .map(
                point ->
                    mark(
                        point.id(),
                        point.position(),
                        (point.id().equals(chosen) ? "▸ " : "") + point.id(),
                        () -> editor.choose(point.id())))
            .toList();
    var overlay = new Overlay(null, drives, marks);
    if (!overlay.equals(drawn)) {
      drawn = overlay;
      bench.map().showOverlay(overlay);
    }
  }
}
