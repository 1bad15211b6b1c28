package dev.forktrail.ui.wizard;

import static dev.forktrail.ui.wizard.Words.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.NumberField;
import com.vaadin.flow.component.textfield.TextField;
import dev.forktrail.engine.acceptance.HeardTag;
import dev.forktrail.engine.site.Forklift;
import dev.forktrail.ui.stock.Parts;
import dev.forktrail.ui.stock.SiteWords;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** Enrols a forklift's tags from a drive under the gate, or picks one that has its tags already. */
final class ForkliftStep extends Step {
  private static final double USUAL_PHONE_HEIGHT_M = 2;

  private final Recorder recorder;
  private final Slot known = new Slot();
  private final Div heard = Parts.box("wizard-slot");

  ForkliftStep(Wizard wizard) {
    super(wizard);
    recorder = new Recorder(wizard);
    recorder.offer(
        wizard,
        text("forklift.record"),
        text("forklift.task"),
        () -> {
          heard.removeAll();
          session.drives().listen(reads -> offer(HeardTag.among(session.gate(), reads)));
        });
    add(known, recorder, heard);
  }

  private void offer(List<HeardTag> tags) {
    Map<String, String> owners = new TreeMap<>();
    session
        .draft()
        .forklifts()
        .forEach(each -> each.tags().forEach(epc -> owners.put(epc, each.id())));
    List<HeardTag> moving =
        tags.stream().filter(tag -> tag.kind() == HeardTag.Kind.MOVING).toList();
    if (moving.isEmpty()) {
      String key = tags.isEmpty() ? "forklift.silent" : "forklift.noneMoved";
      heard.add(Words.callout("warn", text(key), text(key + ".help")));
    }
    if (tags.isEmpty()) {
      return;
    }
    Map<String, Checkbox> ticks = new TreeMap<>();
    Rows rows = new Rows("own", "tag", "seemed", "reads", "peak");
    for (HeardTag tag : tags) {
      Checkbox tick = new Checkbox(moving.contains(tag));
      tick.setAriaLabel(tag.epc());
      ticks.put(tag.epc(), tick);
      String owner = owners.get(tag.epc());
      String seemed =
          SiteWords.joined(
              text("kind." + tag.kind()), owner == null ? null : text("forklift.owner", owner));
      rows.row(
          tick,
          Words.code(tag.epc()),
          Words.badge(moving.contains(tag) ? "good" : "plain", seemed),
          tag.reads(),
          Words.measure("dbm", tag.peakDbm()));
    }
    Optional<Forklift> wearer =
        moving.stream()
            .map(tag -> owners.get(tag.epc()))
            .filter(Objects::nonNull)
            .findFirst()
            .flatMap(session.draft()::forklift);
    TextField name = new TextField(text("forklift.name"));
    name.setValue(wearer.map(Forklift::id).orElse(""));
    NumberField height = new NumberField(text("forklift.phoneHeight"));
    height.setValue(wearer.map(Forklift::phoneHeightM).orElse(USUAL_PHONE_HEIGHT_M));
    Button enrol =
        Words.primary(
            "forklift.enrol",
            () ->
                wizard.act(
                    technician -> {
                      List<String> ticked =
                          ticks.entrySet().stream()
                              .filter(tick -> tick.getValue().getValue())
                              .map(Map.Entry::getKey)
                              .toList();
                      session.enrol(
                          name.getValue().strip(),
                          ticked,
                          height.getOptionalValue().orElse(USUAL_PHONE_HEIGHT_M));
                      heard.removeAll();
                    }));
    heard.add(rows, Parts.box("wizard-form", name, height, enrol));
  }

  @Override
  void refresh() {
    recorder.refresh();
    List<Forklift> fleet =
        session.draft().forklifts().stream().filter(each -> !each.tags().isEmpty()).toList();
    known.show(
        List.of(fleet, session.driver()),
        () -> {
          List<Component> parts = new ArrayList<>();
          if (!fleet.isEmpty()) {
            parts.add(Parts.box("wizard-form", choice(fleet)));
          }
          session
              .driver()
              .ifPresent(
                  driver ->
                      parts.add(
                          Words.callout(
                              "good",
                              text("forklift.ready", driver.id()),
                              String.join(", ", driver.tags()))));
          return parts;
        });
  }

  private Component choice(List<Forklift> fleet) {
    Select<Forklift> choice = new Select<>();
    choice.setLabel(text("forklift.known"));
    choice.setItemLabelGenerator(Forklift::id);
    choice.setItems(fleet);
    session.driver().ifPresent(choice::setValue);
    choice.addValueChangeListener(
        change ->
            wizard.act(technician -> choice.getOptionalValue().ifPresent(session::driveWith)));
    return choice;
  }

  @Override
  boolean ready() {
    return session.driver().isPresent() && !session.drives().recording();
  }
}
