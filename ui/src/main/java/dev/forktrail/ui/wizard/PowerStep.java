package dev.forktrail.ui.wizard;

import static dev.forktrail.ui.wizard.Words.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.NumberField;
import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.engine.site.Antenna;
import dev.forktrail.llrp.ReaderFacts;
import dev.forktrail.llrp.ReaderStatus;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.commission.ReadMonitor;
import dev.forktrail.ui.stock.Parts;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Sets the power while the reads come in. */
final class PowerStep extends Step {
  private static final int MOST_ROWS = 30;
  private static final double WEAKEST_DBM = -80;
  private static final double STRONGEST_DBM = -30;

  private final NumberField power = new NumberField(text("power.label"));
  private final Slot figures = new Slot();
  private final Slot findings = new Slot();
  private final Slot table = new Slot();

  PowerStep(Wizard wizard) {
    super(wizard);
    ReaderFacts facts = session.status().map(ReaderStatus::facts).orElse(null);
    Double least = facts == null ? null : facts.leastPowerDbm();
    Double most = facts == null ? null : facts.mostPowerDbm();
    if (least != null && most != null) {
      power.setValue(session.status().map(ReaderStatus::powerDbm).orElse(most));
      power.setHelperText(text("power.range", Words.number(least), Words.number(most)));
      add(Parts.box("wizard-form", power, Words.button("power.set", () -> set(least, most))));
    }
    if (session.inService()) {
      add(Words.callout("plain", text("power.inService"), text("power.inService.help")));
    }
    add(figures, findings, table);
  }

  private void set(double least, double most) {
    wizard.act(
        technician -> {
          if (power.isEmpty() || power.getValue() < least || power.getValue() > most) {
            throw Refusal.unusable(text("power.range", Words.number(least), Words.number(most)));
          }
          session.setPower(power.getValue(), technician);
        });
  }

  @Override
  void refresh() {
    ReaderStatus status = session.status().orElseThrow();
    List<ReadMonitor.Link> links = session.connected() ? session.monitor().links() : List.of();
    List<String> values =
        List.of(
            Words.measure("dbm", status.powerDbm()),
            Long.toString(
                Math.round(links.stream().mapToDouble(ReadMonitor.Link::readsPerS).sum())),
            Long.toString(links.stream().map(link -> link.latest().epc()).distinct().count()),
            text(status.readsPhase() ? "phase.given" : "phase.ABSENT"));
    figures.show(
        values,
        () ->
            List.of(
                Parts.box(
                    "wizard-figures",
                    Words.figure("power.now", values.get(0)),
                    Words.figure("rate", values.get(1)),
                    Words.figure("tags", values.get(2)),
                    Words.figure("phase", values.get(3)))));
    List<Trouble.Finding> found =
        session.connected()
            ? Trouble.ofSilence(status, session.setup().antennas(), links)
            : List.of();
    findings.show(
        found,
        () ->
            found.stream()
                .<Component>map(each -> Words.callout("warn", each.title(), each.remedy()))
                .toList());
    table.show(links, () -> links.isEmpty() ? List.of() : rows(links));
  }

  private static List<Component> rows(List<ReadMonitor.Link> links) {
    Rows rows = new Rows("tag", "port", "rate", "rssi", "phase");
    rows.addClassName("wizard-reads");
    Set<ReadMonitor.Link> busiest =
        links.stream()
            .sorted(Comparator.comparingDouble(link -> -link.readsPerS()))
            .limit(MOST_ROWS)
            .collect(Collectors.toSet());
    for (ReadMonitor.Link link : links.stream().filter(busiest::contains).toList()) {
      TagRead read = link.latest();
      double share =
          Math.max(0, Math.min(1, (read.rssiDbm() - WEAKEST_DBM) / (STRONGEST_DBM - WEAKEST_DBM)));
      rows.row(
          Words.code(read.epc()),
          read.antenna() == 0 ? text("none") : read.antenna(),
          Words.number(link.readsPerS()),
          gauge("wizard-level", share, Words.measure("dbm", read.rssiDbm())),
          gauge(
              "wizard-dial",
              read.phaseRad() / (2 * Math.PI),
              Words.measure("degrees", Math.rint(Math.toDegrees(read.phaseRad())))));
    }
    return links.size() > MOST_ROWS
        ? List.of(rows, new Paragraph(text("power.more", MOST_ROWS, links.size())))
        : List.of(rows);
  }

  private static Span gauge(String className, double share, String value) {
    Span gauge = new Span(value);
    if (Double.isFinite(share)) {
      gauge.addClassName(className);
      gauge.getStyle().set("--share", String.format(Locale.ROOT, "%.3f", share));
    }
    return gauge;
  }

  /** Drives would prove nothing of an antenna that the reader was not asked to use. */
  @Override
  boolean ready() {
    List<Integer> ports = session.setup().antennas().stream().map(Antenna::port).toList();
    return session.connected()
        && session.status().orElseThrow().antennas().stream()
            .allMatch(each -> each.used() || !ports.contains(each.port()));
  }
}
