package dev.forktrail.ui.wizard;

import static dev.forktrail.ui.wizard.Words.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Footer;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import dev.forktrail.engine.site.Gate;
import dev.forktrail.engine.site.Reader;
import dev.forktrail.llrp.ReaderStatus;
import dev.forktrail.service.commission.Acceptance;
import dev.forktrail.service.reader.ReaderConnections;
import dev.forktrail.ui.stock.Parts;
import dev.forktrail.ui.stock.SiteWords;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Each gate with its reader and its acceptance. */
final class GateList extends Div {
  private static final int TICK_MS = 2_000;

  private final transient SiteWords words;
  private final transient ReaderConnections connections;
  private final transient List<Runnable> refreshes = new ArrayList<>();
  private int accepted;

  GateList(
      SiteWords words,
      Map<String, Acceptance> records,
      ReaderConnections connections,
      String unknownGate) {
    this.words = words;
    this.connections = connections;
    addClassName("wizard");
    Div cards = Parts.box("wizard-gates");
    List<Gate> gates = words.model().gates();
    gates.forEach(gate -> cards.add(card(gate, records.get(gate.id()))));
    add(
        new Header(
            new H2(text("list.title")), new Paragraph(text("list.help", accepted, gates.size()))));
    if (!unknownGate.isEmpty()) {
      add(Words.callout("warn", text("list.unknown", unknownGate), text("list.unknown.help")));
    }
    add(cards);
    Runnable refresh = () -> refreshes.forEach(Runnable::run);
    refresh.run();
    Ticks.whileShown(this, TICK_MS, refresh);
  }

  private Component card(Gate gate, @Nullable Acceptance record) {
    Reader reader = words.model().readerOf(gate).orElse(null);
    boolean holds = record != null && record.holdsFor(words.model());
    accepted += holds ? 1 : 0;
    String state =
        reader == null ? "drawn" : record == null ? "unproven" : holds ? "accepted" : "changed";
    Section card =
        new Section(
            new Header(
                new H3(gate.id()),
                Words.badge(
                    holds ? "good" : reader == null ? "plain" : "warn", text("state." + state))),
            new Paragraph(
                text("between", words.zone(gate.outsideZone()), words.zone(gate.insideZone()))));
    card.addClassName("wizard-card");
    Paragraph line = new Paragraph(text("list.noReader"));
    if (reader != null) {
      refreshes.add(
          () -> {
            ReaderStatus status = connections.status(words.site(), reader).orElse(null);
            line.setText(
                SiteWords.joined(
                    status == null ? null : text("link." + status.state()),
                    status == null ? null : status.model(),
                    Words.address(reader)));
          });
    }
    Anchor start =
        new Anchor(
            Words.link(GateWizardView.PATH, words.site(), "gate", gate.id()),
            text(holds ? "list.again" : "list.start"));
    start.addClassName(holds ? "wizard-link" : "wizard-action");
    start.setAriaLabel(start.getText() + ": " + gate.id());
    Footer actions = new Footer(start);
    if (record != null) {
      Anchor open =
          new Anchor(
              Words.link(RecordView.PATH, words.site(), "record", record.id()),
              text("list.record", words.time(record.time())));
      open.addClassName("wizard-link");
      actions.add(open);
    }
    card.add(line, actions);
    return card;
  }
}
