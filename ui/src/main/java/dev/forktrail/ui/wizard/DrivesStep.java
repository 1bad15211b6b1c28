package dev.forktrail.ui.wizard;

import static dev.forktrail.ui.wizard.Words.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import dev.forktrail.engine.acceptance.Assessment;
import dev.forktrail.engine.event.Action;
import java.util.List;

/** Records drives in both directions, and judges them as they come. */
final class DrivesStep extends Step {
  private final Recorder recorder;
  private final Slot results = new Slot();

  DrivesStep(Wizard wizard) {
    super(wizard);
    recorder = new Recorder(wizard);
    String inside = wizard.words.zone(session.gate().insideZone());
    String outside = wizard.words.zone(session.gate().outsideZone());
    offer(Action.IN, outside, inside);
    offer(Action.OUT, inside, outside);
    add(recorder, results);
  }

  private void offer(Action direction, String from, String to) {
    String forklift = session.driver().orElseThrow().id();
    recorder.offer(
        wizard,
        text("drives.record", direction, from, to),
        text("drives.task", forklift, from, to),
        () -> session.drives().start(direction));
  }

  @Override
  void refresh() {
    recorder.refresh();
    Assessment found = session.assessment();
    results.show(
        found,
        () ->
            found.drives().isEmpty()
                ? List.of(Findings.outcome(found))
                : List.of(Findings.outcome(found), Findings.drives(found, this::discard)));
  }

  private Component discard(int index) {
    Button button =
        Words.button(
            "drives.discard", () -> wizard.act(technician -> session.drives().discard(index)));
    button.addThemeVariants(ButtonVariant.LUMO_TERTIARY_INLINE);
    button.setAriaLabel(text("drives.discard.label", index + 1));
    return button;
  }

  @Override
  boolean ready() {
    return !session.drives().recording();
  }
}
