package dev.forktrail.ui.recording;

import static dev.forktrail.ui.recording.Words.labelOf;
import static dev.forktrail.ui.recording.Words.text;

import com.fasterxml.jackson.databind.JsonNode;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.NumberField;
import dev.forktrail.engine.site.AccessPoint;
import dev.forktrail.engine.site.Antenna;
import dev.forktrail.engine.site.Gate;
import dev.forktrail.engine.site.Reader;
import dev.forktrail.engine.site.SafetySettings;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.ui.stock.Parts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Fields for the settings that are most often wrong. */
final class SettingsForm extends Div {
  private final transient Draft draft;

  SettingsForm(Draft draft) {
    this.draft = draft;
    SiteModel model = draft.model();
    addClassName("recordings-form");
    addChoice("gates", model.gates().stream().map(Gate::id).toList(), this::showGate);
    addChoice(
        "accessPoints",
        model.accessPoints().stream().map(AccessPoint::bssid).toList(),
        (index, fields) ->
            List.of("/position/x", "/position/y", "/heightM")
                .forEach(field -> fields.add(number("/accessPoints/" + index + field))));
    SafetySettings usual = SafetySettings.USUAL;
    add(
        new H3(labelOf("safety")),
        Parts.box(
            "recordings-fields",
            threshold("timeToCollisionS", usual.conflictBelowS()),
            threshold("severeTimeToCollisionS", usual.severeBelowS()),
            threshold("postEncroachmentS", usual.encroachmentBelowS()),
            threshold("leastProbability", usual.reportedFrom())));
  }

  /** A heading with a choice of one thing, and that thing's fields below. */
  private void addChoice(String kind, List<String> names, BiConsumer<Integer, Div> fill) {
    if (names.isEmpty()) {
      return;
    }
    Div fields = Parts.box("recordings-fields");
    fields.addClassName("of-" + kind);
    Select<String> choice = new Select<>();
    choice.setAriaLabel(labelOf(kind));
    choice.setItems(names);
    choice.addValueChangeListener(
        change -> {
          fields.removeAll();
          fill.accept(names.indexOf(change.getValue()), fields);
        });
    choice.setValue(names.get(0));
    add(Parts.box("recordings-choice", new H3(labelOf(kind)), choice), fields);
  }

  private void showGate(int index, Div fields) {
    SiteModel model = draft.model();
    Gate gate = model.gates().get(index);
    String at = "/gates/" + index;
    List<String> tilts =
        IntStream.range(0, gate.antennas().size())
            .filter(i -> gate.antennas().get(i).mount() == Antenna.Mount.OVERHEAD)
            .mapToObj(i -> at + "/antennas/" + i)
            .toList();
    for (String antenna : tilts) {
      NumberField tilt = number(antenna + "/tiltRad");
      tilt.setLabel(text("tiltOf", draft.at(antenna + "/port").asInt()));
      fields.add(tilt);
    }
    fields.add(number(at + "/headingRad"), neighbours(model, gate, at));
    if (!tilts.isEmpty()) {
      fields.add(
          new Button(
              text("swap"),
              click -> {
                // The side that the antennas lean to is the side that verdicts call inside.
                tilts.forEach(
                    it -> draft.set(it + "/tiltRad", 0 - draft.at(it + "/tiltRad").asDouble()));
                fields.removeAll();
                showGate(index, fields);
              }));
    }
    model.readerOf(gate).ifPresent(reader -> fields.add(phaseSign(model, reader)));
  }

  private Component neighbours(SiteModel model, Gate gate, String at) {
    MultiSelectComboBox<String> field = new MultiSelectComboBox<>(labelOf("neighbours"));
    List<Gate> others = model.gates().stream().filter(other -> !other.equals(gate)).toList();
    field.setItems(others.stream().map(Gate::id).toList());
    field.select(
        others.stream()
            .filter(
                it -> gate.neighbours().contains(it.id()) || it.neighbours().contains(gate.id()))
            .map(Gate::id)
            .toList());
    field.addSelectionListener(
        change -> {
          // Either gate may name the other, so parting them takes both lists.
          List<Gate> gates = draft.model().gates();
          for (int i = 0; i < gates.size(); i++) {
            String pointer = "/gates/" + i;
            List<String> named = new ArrayList<>(gates.get(i).neighbours());
            if (pointer.equals(at)) {
              named.removeAll(change.getRemovedSelection());
              named.addAll(change.getAddedSelection());
              draft.set(pointer + "/neighbours", named);
            } else if (change.getRemovedSelection().contains(gates.get(i).id())) {
              named.remove(gate.id());
              draft.set(pointer + "/neighbours", named);
            }
          }
        });
    return field;
  }

  private Component phaseSign(SiteModel model, Reader reader) {
    String pointer = "/readers/" + model.readers().indexOf(reader) + "/phaseReversed";
    Checkbox box = new Checkbox(text("phaseOf", reader.id()), reader.phaseReversed());
    box.addValueChangeListener(change -> draft.set(pointer, change.getValue()));
    return box;
  }

  private NumberField threshold(String name, double usual) {
    NumberField field = number("/safety/" + name);
    field.setPlaceholder(text("usual", usual));
    return field;
  }

  private NumberField number(String pointer) {
    boolean angle = pointer.endsWith("Rad");
    NumberField field = new NumberField(labelOf(pointer.substring(pointer.lastIndexOf('/') + 1)));
    JsonNode first = draft.at(pointer);
    if (first.isNumber()) {
      double value = angle ? Math.toDegrees(first.asDouble()) : first.asDouble();
      field.setValue(Math.round(value * 1000) / 1000.0);
    }
    Double firstShown = field.getValue();
    field.addValueChangeListener(
        change -> {
          Double typed = change.getValue();
          if (typed == null && pointer.startsWith("/safety/")) {
            draft.set(pointer, null);
          } else if (typed == null || !Double.isFinite(typed)) {
            field.setValue(change.getOldValue());
          } else if (typed.equals(firstShown)) {
            draft.set(pointer, first);
          } else {
            draft.set(pointer, angle ? Math.toRadians(typed) : typed);
          }
        });
    return field;
  }
}
