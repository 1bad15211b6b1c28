package dev.forktrail.ui.wifi;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.NumberField;
import dev.forktrail.engine.site.Point;
import dev.forktrail.service.wifi.SurveyPoint;
import dev.forktrail.ui.stock.Parts;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Chooses a survey point, and adds, corrects or removes one. */
final class PointEditor extends Div {
  private final transient Bench bench;
  private final transient Runnable onChange;
  private final Checkbox adding = new Checkbox(Words.text("points.adding"));
  private final Select<String> choice = new Select<>();
  private final NumberField x = new NumberField(Words.text("points.x"));
  private final NumberField y = new NumberField(Words.text("points.y"));
  private final Button remove = new Button(Words.text("points.remove"));
  private transient List<SurveyPoint> points = List.of();

  PointEditor(Bench bench, Runnable onChange) {
    this.bench = bench;
    this.onChange = onChange;
    choice.setLabel(Words.text("points.point"));
    choice.addValueChangeListener(
        change -> {
          if (change.isFromClient()) {
            choose(change.getValue());
          }
        });
    for (NumberField field : List.of(x, y)) {
      field.addValueChangeListener(
          change -> {
            if (change.isFromClient()) {
              move();
            }
          });
    }
    remove.addThemeVariants(ButtonVariant.LUMO_TERTIARY);
    remove.addClickListener(
        click -> change(point -> bench.points().remove(bench.site(), point.id())));
    add(adding, Parts.box("wifi-fields", choice, x, y, remove));
    reload();
    adding.setValue(points.isEmpty());
  }

  List<SurveyPoint> points() {
    return points;
  }

  Optional<SurveyPoint> chosen() {
    return points.stream().filter(point -> point.id().equals(choice.getValue())).findFirst();
  }

  void choose(@Nullable String id) {
    choice.setValue(id);
    fill();
    onChange.run();
  }

  void picked(Point place) {
    if (adding.getValue()) {
      bench.change(
          user -> {
            var rounded =
                new Point(Math.round(10 * place.x()) / 10.0, Math.round(10 * place.y()) / 10.0);
            SurveyPoint added = bench.points().add(bench.site(), rounded);
            reload();
            choose(added.id());
          });
    }
  }

  /** Takes up what others have changed, and leaves a half-typed number alone otherwise. */
  void reload() {
    List<SurveyPoint> now = bench.points().list(bench.site());
    if (!now.equals(points) || now.isEmpty()) {
      String before = choice.getValue();
      points = now;
      List<String> ids = now.stream().map(SurveyPoint::id).toList();
      choice.setItems(ids);
      choice.setValue(
          ids.stream()
              .filter(id -> id.equals(before))
              .findFirst()
              .or(() -> ids.stream().findFirst())
              .orElse(null));
      fill();
    }
  }

  private void fill() {
    Optional<Point> place = chosen().map(SurveyPoint::position);
    x.setValue(place.map(Point::x).orElse(null));
    y.setValue(place.map(Point::y).orElse(null));
    List.of(choice, x, y, remove)
        .forEach(control -> control.getElement().setEnabled(place.isPresent()));
  }

  private void move() {
    if (x.getValue() != null && y.getValue() != null) {
      change(
          point ->
              bench.points().put(bench.site(), point.id(), new Point(x.getValue(), y.getValue())));
    }
    fill();
  }

  private void change(Consumer<SurveyPoint> ofChosen) {
    bench.change(user -> chosen().ifPresent(ofChosen));
    reload();
    onChange.run();
  }
}
