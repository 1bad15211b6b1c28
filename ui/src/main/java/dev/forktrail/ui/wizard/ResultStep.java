package dev.forktrail.ui.wizard;

import static dev.forktrail.ui.wizard.Words.text;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.router.QueryParameters;
import dev.forktrail.engine.acceptance.Assessment;
import dev.forktrail.ui.stock.Parts;

/** What the drives showed, and the button that puts it into force. */
final class ResultStep extends Step {
  ResultStep(Wizard wizard) {
    super(wizard);
    Assessment found = session.assessment();
    add(Findings.outcome(found));
    Findings.figures(
            found,
            wizard.words.zone(session.gate().insideZone()),
            wizard.words.zone(session.gate().outsideZone()))
        .ifPresent(this::add);
    add(Findings.advice(found));
    if (found.outcome() == Assessment.Outcome.PASSED) {
      TextArea note = new TextArea(text("result.note"));
      note.setWidthFull();
      add(
          note,
          Parts.box(
              "wizard-form",
              Words.primary(
                  "result.accept",
                  () ->
                      wizard.act(
                          technician ->
                              leave(
                                  Words.link(
                                      RecordView.PATH,
                                      session.site(),
                                      "record",
                                      session.accept(technician, note.getValue()).id()))))));
    } else {
      add(
          new Paragraph(text("result.unproven")),
          Parts.box(
              "wizard-form",
              Words.button(
                  "result.save",
                  () ->
                      wizard.act(
                          technician -> {
                            session.save(technician);
                            leave(Words.gateList(session.site()));
                          }))));
    }
  }

  private static void leave(String address) {
    String[] parts = address.split("\\?", 2);
    UI.getCurrent().navigate(parts[0], QueryParameters.fromString(parts[1]));
  }

  @Override
  boolean ready() {
    return false;
  }
}
