package dev.forktrail.ui.phone;

import static dev.forktrail.ui.phone.Words.button;
import static dev.forktrail.ui.phone.Words.text;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import dev.forktrail.service.enrolment.PhoneView;
import dev.forktrail.ui.stock.Parts;
import dev.forktrail.ui.stock.SiteWords;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One forklift. It changes in place, so that an upload spoils neither focus nor a question. */
final class PhoneRow extends Div {
  private static final Duration REPORTING_WITHIN = Duration.ofMinutes(1);

  private final String forklift;
  private final transient SiteWords words;
  private final transient Runnable enrol;
  private final transient Runnable revoke;
  private final Span model = Parts.text("phones-model", "");
  private final Span origin = Parts.text("muted", "");
  private final Span state = Parts.text("phones-state", "");
  private final Span upload = Parts.text("muted", "");
  private final Div actions = Parts.box("phones-actions");
  private @Nullable Instant enrolled;

  PhoneRow(String forklift, SiteWords words, Runnable enrol, Runnable revoke) {
    this.forklift = forklift;
    this.words = words;
    this.enrol = enrol;
    this.revoke = revoke;
    addClassName("phones-row");
    add(
        Parts.text("strong", forklift),
        Parts.box("phones-fact", model, origin),
        Parts.box("phones-fact", state, upload),
        actions);
    offer();
  }

  void show(PhoneView phone) {
    Instant since = phone.enrolled();
    Instant last = phone.lastUpload();
    String now = stateOf(phone);
    getElement().setAttribute("data-state", now);
    boolean known = since != null || last != null;
    model.setText(
        Objects.requireNonNullElse(phone.model(), text(known ? "unknownModel" : "noPhone")));
    origin.setText(since != null ? text("since", words.time(since)) : known ? text("byToken") : "");
    state.setText(text("state." + now));
    state.setVisible(known);
    upload.setText(
        SiteWords.joined(
            last == null ? null : text("lastUpload", words.time(last)),
            phone.droppedBatches() == 0 ? null : text("dropped", phone.droppedBatches())));
    if (!Objects.equals(since, enrolled)) {
      enrolled = since;
      offer();
    }
  }

  private static String stateOf(PhoneView phone) {
    Instant last = phone.lastUpload();
    if (last == null) {
      return phone.enrolled() == null ? "none" : "waiting";
    }
    return last.plus(REPORTING_WITHIN).isAfter(Instant.now()) ? "reporting" : "quiet";
  }

  private void offer() {
    actions.removeAll();
    if (enrolled != null) {
      actions.add(
          action("revoke", this::ask, ButtonVariant.LUMO_TERTIARY, ButtonVariant.LUMO_ERROR));
    }
    actions.add(action(enrolled == null ? "enrol" : "replace", enrol));
  }

  private void ask() {
    Button keep = action("keep", this::offer);
    actions.removeAll();
    actions.add(
        action("revokeNow", revoke, ButtonVariant.LUMO_TERTIARY, ButtonVariant.LUMO_ERROR), keep);
    keep.focus();
  }

  private Button action(String key, Runnable action, ButtonVariant... looks) {
    Button button = button(key, action, looks);
    button.setAriaLabel(text("action", text(key), forklift));
    return button;
  }
}
