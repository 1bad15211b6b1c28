package dev.forktrail.ui.recording;

import static dev.forktrail.ui.recording.Words.text;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.confirmdialog.ConfirmDialog;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.progressbar.ProgressBar;
import com.vaadin.flow.shared.Registration;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.recording.Comparison;
import dev.forktrail.service.recording.Trial;
import dev.forktrail.service.recording.Trials;
import dev.forktrail.ui.period.Period;
import dev.forktrail.ui.shell.EmptyState;
import dev.forktrail.ui.stock.Parts;
import java.time.ZoneId;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A trial from its start: its progress, then its comparison and the button that applies it. */
final class ResultCard extends Section {
  private static final int POLL_MS = 500;

  private final transient Trials trials;
  private final ZoneId zone;
  private final transient Consumer<Trial> onApply;
  private transient @Nullable Trial trial;
  private Registration polling = () -> {};

  ResultCard(Trials trials, ZoneId zone, Consumer<Trial> onApply) {
    this.trials = trials;
    this.zone = zone;
    this.onApply = onApply;
    addClassName("recordings-result");
    addDetachListener(detach -> discard());
    add(invitation());
  }

  /** A comparison holds only for the settings that it was made with. */
  void clear() {
    discard();
    removeAll();
    add(invitation());
  }

  void follow(Trial started, Period period, SiteModel tried) {
    trial = started;
    ProgressBar bar = new ProgressBar();
    bar.getElement().setAttribute("aria-label", text("running"));
    Span step = Parts.text("recordings-note", period.inWords(zone));
    removeAll();
    add(
        Parts.box(
            "recordings-progress",
            new H2(text("running")),
            bar,
            step,
            new Button(text("cancel"), click -> clear())));
    UI ui = UI.getCurrent();
    ui.setPollInterval(POLL_MS);
    Registration listening =
        ui.addPollListener(
            poll -> {
              Trial.TrialStatus status = started.status();
              switch (status.state()) {
                case WAITING -> step.setText(text("waiting"));
                case RUNNING -> {
                  bar.setValue(status.progress());
                  step.setText(text("progress", Math.round(100 * status.progress())));
                }
                case DONE, FAILED -> showEnd(started, status.comparison(), period, tried);
              }
            });
    polling =
        Registration.once(Registration.combine(listening, () -> ui.setPollInterval(-1))::remove);
  }

  private void showEnd(Trial ended, @Nullable Comparison found, Period period, SiteModel tried) {
    polling.remove();
    removeAll();
    if (found == null) {
      add(new EmptyState(VaadinIcon.WARNING, "recordings.failed"));
      return;
    }
    Button apply = new Button(text("apply"), click -> confirm(ended));
    apply.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
    add(
        new Header(
            new H2(text("comparison")), Parts.text("recordings-note", period.inWords(zone)), apply),
        new ComparisonView(ended, found, tried, zone));
  }

  private void confirm(Trial ended) {
    new ConfirmDialog(
            text("confirm.title"),
            text("confirm.help"),
            text("confirm.yes"),
            confirmed -> onApply.accept(ended),
            text("cancel"),
            cancelled -> {})
        .open();
  }

  private void discard() {
    polling.remove();
    if (trial != null) {
      trials.discard(trial);
      trial = null;
    }
  }

  private static EmptyState invitation() {
    return new EmptyState(VaadinIcon.FLASK, "recordings.idle", Trials.LONGEST.toHours());
  }
}
