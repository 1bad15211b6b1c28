package dev.forktrail.ui.wizard;

import static dev.forktrail.ui.wizard.Words.text;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Footer;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.component.html.OrderedList;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.server.VaadinRequest;
import dev.forktrail.engine.site.Gate;
import dev.forktrail.llrp.ReaderStatus;
import dev.forktrail.service.api.Problem;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.commission.GateSession;
import dev.forktrail.ui.access.ViewAccess;
import dev.forktrail.ui.stock.Parts;
import dev.forktrail.ui.stock.SiteWords;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The frame around the steps: where the technician is, how the reader does, and what went wrong.
 */
final class Wizard extends Div {
  private static final int TICK_MS = 700;

  private record Page(String key, Function<Wizard, Step> build) {}

  private static final List<Page> PAGES =
      List.of(
          new Page("address", AddressStep::new),
          new Page("antennas", AntennaStep::new),
          new Page("power", PowerStep::new),
          new Page("forklift", ForkliftStep::new),
          new Page("drives", DrivesStep::new),
          new Page("result", ResultStep::new));

  final transient GateSession session;
  final transient SiteWords words;

  private final OrderedList rail = new OrderedList();
  private final H3 heading = new H3();
  private final Paragraph help = new Paragraph();
  private final Div body = new Div();
  private final Slot link = new Slot();
  private final Slot trouble = new Slot();
  private final Div notice = Parts.box("wizard-notice");
  private final Button back = Words.button("back", () -> show(at() - 1));
  private final Button next = Words.primary("next", this::goOn);
  private int at;
  private @Nullable Step step;

  Wizard(GateSession session, SiteWords words) {
    this.session = session;
    this.words = words;
    addClassName("wizard");
    Gate gate = session.gate();
    notice.getElement().setAttribute("role", "alert");
    trouble.getElement().setAttribute("role", "status");
    heading.getElement().setAttribute("tabindex", "-1");
    Nav steps = new Nav(rail);
    steps.setAriaLabel(text("steps"));
    Section card =
        new Section(new Header(heading, help), trouble, body, notice, new Footer(back, next));
    card.addClassName("wizard-card");
    add(
        Words.back(words.site()),
        Parts.box(
            "wizard-top",
            new Header(
                new H2(text("gate", gate.id())),
                new Paragraph(
                    text(
                        "between", words.zone(gate.outsideZone()), words.zone(gate.insideZone())))),
            link),
        steps,
        card);
    show(0);
    Ticks.whileShown(this, TICK_MS, () -> attempt(session::advance, false));
    addDetachListener(detach -> session.close());
  }

  /** Does something in the technician's name, and shows its refusal if there is one. */
  void act(Consumer<String> asTechnician) {
    attempt(
        () -> {
          // The page may have been open since before its user lost the role.
          if (!ViewAccess.mayOpen(GateWizardView.class)) {
            throw Refusal.forbidden(text("forbidden"));
          }
          asTechnician.accept(VaadinRequest.getCurrent().getUserPrincipal().getName());
        },
        true);
  }

  private void attempt(Runnable work, boolean asked) {
    try {
      if (asked) {
        notice.setText("");
      }
      try {
        work.run();
      } finally {
        refresh();
      }
    } catch (Refusal refusal) {
      Problem problem = refusal.problem();
      notice.setText(
          problem.errors().isEmpty() ? problem.detail() : problem.errors().get(0).detail());
    }
  }

  private int at() {
    return at;
  }

  private void goOn() {
    act(
        technician -> {
          if (step != null && step.ready()) {
            step.commit();
            show(at + 1);
          }
        });
  }

  private void show(int index) {
    session.drives().cancel();
    at = Math.max(0, Math.min(index, PAGES.size() - 1));
    Page page = PAGES.get(at);
    heading.setText(text(page.key + ".title"));
    help.setText(text(page.key + ".help"));
    notice.setText("");
    step = page.build.apply(this);
    body.removeAll();
    body.add(step);
    back.setVisible(at > 0);
    next.setVisible(at < PAGES.size() - 1);
    drawRail();
    refresh();
    if (isAttached()) {
      heading.getElement().callJsFunction("focus");
    }
  }

  private void drawRail() {
    rail.removeAll();
    for (int i = 0; i < PAGES.size(); i++) {
      int index = i;
      var button = new NativeButton(text(PAGES.get(i).key + ".step"), click -> show(index));
      button.setEnabled(i < at);
      var item = new ListItem(button);
      item.setClassName("done", i < at);
      if (i == at) {
        item.getElement().setAttribute("aria-current", "step");
      }
      rail.add(item);
    }
  }

  private void refresh() {
    ReaderStatus status = session.status().orElse(null);
    if (status != null) {
      String state = SiteWords.joined(text("link." + status.state()), status.model());
      link.show(state, () -> List.of(Words.badge(Trouble.toneOf(status), state)));
      trouble.show(
          Trouble.keyOf(status),
          () ->
              Trouble.ofLink(
                  status, () -> act(technician -> session.connect(session.setup().reader()))));
    }
    if (step != null) {
      step.refresh();
      next.setEnabled(step.ready());
    }
  }
}
