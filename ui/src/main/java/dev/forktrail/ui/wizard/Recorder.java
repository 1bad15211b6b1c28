package dev.forktrail.ui.wizard;

import static dev.forktrail.ui.wizard.Words.text;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import dev.forktrail.service.commission.GateSession;
import dev.forktrail.service.commission.TestDrives;
import dev.forktrail.ui.stock.Parts;

/** The buttons that start a drive, and the panel that stands in for them while it lasts. */
final class Recorder extends Div {
  private final transient GateSession session;
  private final Div starts = Parts.box("wizard-form");
  private final Span task = new Span();
  private final Paragraph count = new Paragraph();
  private final Button finish;
  private final Div running;

  Recorder(Wizard wizard) {
    session = wizard.session;
    finish =
        Words.primary("drive.finish", () -> wizard.act(technician -> session.drives().finish()));
    Button cancel =
        Words.button("drive.cancel", () -> wizard.act(technician -> session.drives().cancel()));
    running = Parts.box("wizard-recording", new Div(task, count), finish, cancel);
    add(starts, running);
  }

  void offer(Wizard wizard, String label, String instruction, Runnable start) {
    starts.add(
        new Button(
            label,
            VaadinIcon.PLAY.create(),
            click ->
                wizard.act(
                    technician -> {
                      task.setText(instruction);
                      start.run();
                    })));
  }

  void refresh() {
    TestDrives drives = session.drives();
    starts.setVisible(!drives.recording());
    starts.setEnabled(session.connected());
    running.setVisible(drives.recording());
    finish.setEnabled(!drives.finishing());
    count.setText(
        drives.finishing()
            ? text("drive.finishing")
            : text("drive.reads", session.monitor().recordedReads()));
  }
}
