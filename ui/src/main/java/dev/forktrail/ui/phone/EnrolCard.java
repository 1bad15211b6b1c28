package dev.forktrail.ui.phone;

import static dev.forktrail.ui.phone.Words.button;
import static dev.forktrail.ui.phone.Words.text;

import com.vaadin.flow.component.ScrollOptions;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import dev.forktrail.service.enrolment.EnrolmentCode;
import dev.forktrail.service.enrolment.Enrolments;
import dev.forktrail.service.enrolment.PhoneView;
import dev.forktrail.service.enrolment.Phones;
import dev.forktrail.ui.stock.Parts;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Shows one forklift's code for as long as it is good, and then what became of it. */
final class EnrolCard extends Section {
  /** {@code enrolledBefore} tells the phone that the code replaces from the new one. */
  private record Waiting(String forklift, EnrolmentCode code, Optional<Instant> enrolledBefore) {}

  private final transient Enrolments enrolments;
  private final transient Phones phones;
  private final String site;
  private final String origin;
  private final H3 title = new H3();
  private final Div outcome = Parts.box("phones-outcome");
  private final Div body = Parts.box("phones-step");
  private final Span timeLeft = Parts.text("phones-time", "");
  private transient @Nullable Waiting waiting;

  EnrolCard(Enrolments enrolments, Phones phones, String site, String origin) {
    this.enrolments = enrolments;
    this.phones = phones;
    this.site = site;
    this.origin = origin;
    addClassNames("panel", "phones-enrol");
    outcome.getElement().setAttribute("role", "status");
    timeLeft.getElement().setAttribute("role", "timer");
    add(title, outcome, body);
    rest();
  }

  void begin(String forklift) {
    withdraw();
    EnrolmentCode code = enrolments.issue(site, forklift, origin);
    Optional<Instant> before = enrolledPhone(forklift).map(PhoneView::enrolled);
    waiting = new Waiting(forklift, code, before);
    clear("waiting", text("enrol.titleFor", forklift));
    var link = new Anchor(code.link(), code.link());
    link.setRouterIgnore(true);
    body.add(
        new Paragraph(text(before.isEmpty() ? "enrol.help" : "enrol.helpReplace")),
        new QrCode(code.link(), text("enrol.qr", forklift)),
        link,
        Parts.box(
            "phones-foot",
            timeLeft,
            button("cancel", this::withdraw, ButtonVariant.LUMO_TERTIARY)));
    refresh();
    scrollIntoView(
        new ScrollOptions(
            ScrollOptions.Behavior.AUTO,
            ScrollOptions.Alignment.NEAREST,
            ScrollOptions.Alignment.NEAREST));
  }

  void refresh() {
    Waiting now = waiting;
    if (now == null) {
      return;
    }
    if (enrolments.isOpen(now.code().code())) {
      Duration left = Duration.between(Instant.now(), now.code().expires());
      timeLeft.setText(
          text(
              "enrol.left", left.toMinutes(), "%02d".formatted(Math.max(0, left.toSecondsPart()))));
      return;
    }
    waiting = null;
    enrolledPhone(now.forklift())
        .filter(phone -> !now.enrolledBefore().equals(Optional.ofNullable(phone.enrolled())))
        .ifPresentOrElse(this::succeed, () -> lapse(now.forklift()));
  }

  private void succeed(PhoneView phone) {
    clear("enrolled", title.getText());
    String model = Objects.requireNonNullElse(phone.model(), text("enrol.thePhone"));
    outcome.add(
        VaadinIcon.CHECK_CIRCLE.create(), new Span(text("enrol.done", model, phone.forklift())));
    body.add(new Paragraph(text("enrol.next")));
  }

  private void lapse(String forklift) {
    clear("lapsed", title.getText());
    outcome.add(VaadinIcon.CLOCK.create(), new Span(text("enrol.lapsed")));
    body.add(new Div(button("enrol.again", () -> begin(forklift))));
  }

  private void withdraw() {
    if (waiting != null) {
      enrolments.withdraw(waiting.code().code());
      waiting = null;
    }
    rest();
  }

  private void rest() {
    clear("idle", text("enrol.title"));
    body.add(new Paragraph(text("enrol.idle")));
  }

  private void clear(String state, String heading) {
    getElement().setAttribute("data-state", state);
    title.setText(heading);
    outcome.removeAll();
    body.removeAll();
  }

  private Optional<PhoneView> enrolledPhone(String forklift) {
    return phones.list(site).stream()
        .filter(phone -> phone.forklift().equals(forklift) && phone.enrolled() != null)
        .findFirst();
  }
}
