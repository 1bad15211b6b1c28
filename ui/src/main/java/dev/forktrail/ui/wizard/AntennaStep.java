package dev.forktrail.ui.wizard;

import static dev.forktrail.ui.wizard.Words.text;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.NumberField;
import dev.forktrail.engine.site.Antenna;
import dev.forktrail.engine.site.Photocells;
import dev.forktrail.llrp.ReaderFacts;
import dev.forktrail.llrp.ReaderStatus;
import dev.forktrail.llrp.ReaderStatus.AntennaStatus;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.ui.stock.Parts;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What hangs on each of the reader's ports. */
final class AntennaStep extends Step {
  private static final int USUAL_PORTS = 4;
  private static final double SIDE_HEIGHT_M = 3;

  private enum Use {
    UNUSED,
    OVERHEAD,
    SIDE
  }

  private final transient List<Port> ports = new ArrayList<>();
  private final Checkbox beams = new Checkbox(text("photocells"));
  private final IntegerField outside = new IntegerField(text("photocells.outside"));
  private final IntegerField inside = new IntegerField(text("photocells.inside"));
  private final Checkbox blockedHigh = new Checkbox(text("photocells.high"));

  private static final class Port {
    final int number;
    final Slot plug = new Slot();
    final Select<Use> use = new Select<>();
    final NumberField height = new NumberField();
    final NumberField tilt = new NumberField();

    Port(int number, @Nullable Antenna now) {
      this.number = number;
      use.setItems(Use.values());
      use.setItemLabelGenerator(each -> text("mount." + each));
      use.setAriaLabel(text("antennas.use", number));
      height.setAriaLabel(text("antennas.height", number));
      tilt.setAriaLabel(text("antennas.tilt", number));
      use.addValueChangeListener(
          change -> {
            height.setVisible(use.getValue() != Use.UNUSED);
            tilt.setVisible(use.getValue() == Use.OVERHEAD);
            height.setValue(
                use.getValue() == Use.SIDE ? SIDE_HEIGHT_M : Antenna.overhead(1).heightM());
          });
      use.setValue(now == null ? Use.UNUSED : Use.valueOf(now.mount().name()));
      Antenna shown =
          now != null && now.mount() == Antenna.Mount.OVERHEAD ? now : Antenna.overhead(1);
      tilt.setValue(Math.round(Math.toDegrees(shown.tiltRad()) * 10) / 10.0);
      if (now != null) {
        height.setValue(now.heightM());
      }
    }

    Antenna antenna() {
      boolean overhead = use.getValue() == Use.OVERHEAD;
      if (height.isEmpty()
          || height.getValue() <= 0
          || (overhead && (tilt.isEmpty() || Math.abs(tilt.getValue()) > 90))) {
        throw Refusal.unusable(text("antennas.incomplete", number));
      }
      return new Antenna(
          number,
          Antenna.Mount.valueOf(use.getValue().name()),
          height.getValue(),
          overhead ? Math.toRadians(tilt.getValue()) : 0);
    }
  }

  AntennaStep(Wizard wizard) {
    super(wizard);
    Set<Integer> taken = session.portsOfOthers();
    int told = session.status().map(status -> status.antennas().size()).orElse(0);
    List<Antenna> mounted = session.setup().antennas();
    Rows rows = new Rows("port", "cable", "use", "height", "tilt");
    for (int number = 1; number <= (told == 0 ? USUAL_PORTS : told); number++) {
      if (taken.contains(number)) {
        rows.row(number, "", text("antennas.taken"), "", "");
        continue;
      }
      Antenna guess = mounted.isEmpty() && ports.isEmpty() ? Antenna.overhead(number) : null;
      var port = new Port(number, on(mounted, number).orElse(guess));
      ports.add(port);
      rows.row(number, port.plug, port.use, port.height, port.tilt);
    }
    Photocells now = session.setup().photocells();
    Photocells shown = Objects.requireNonNullElse(now, new Photocells(1, 2, true));
    outside.setValue(shown.outsidePort());
    inside.setValue(shown.insidePort());
    blockedHigh.setValue(shown.blockedHigh());
    Div inputs = Parts.box("wizard-form", outside, inside, blockedHigh);
    beams.setValue(now != null);
    beams.setHelperText(text("photocells.help"));
    inputs.setVisible(now != null);
    beams.addValueChangeListener(change -> inputs.setVisible(beams.getValue()));
    add(rows, beams, inputs);
  }

  private static Optional<Antenna> on(List<Antenna> antennas, int port) {
    return antennas.stream().filter(antenna -> antenna.port() == port).findFirst();
  }

  @Override
  void refresh() {
    List<AntennaStatus> told = session.status().map(ReaderStatus::antennas).orElse(List.of());
    Set<Integer> hearing =
        session.monitor().links().stream()
            .map(link -> link.latest().antenna())
            .collect(Collectors.toSet());
    for (Port port : ports) {
      String state =
          hearing.contains(port.number)
              ? "hearing"
              : told.stream()
                  .filter(each -> each.port() == port.number)
                  .findFirst()
                  .map(AntennaStatus::connected)
                  .map(on -> on ? "on" : "off")
                  .orElse("unknown");
      port.plug.show(
          state,
          () ->
              List.of(
                  Words.badge(
                      state.equals("hearing") || state.equals("on") ? "good" : "plain",
                      text("cable." + state))));
    }
  }

  @Override
  boolean ready() {
    return session.connected();
  }

  @Override
  void commit() {
    Photocells cells =
        beams.getValue()
            ? new Photocells(input(outside), input(inside), blockedHigh.getValue())
            : null;
    session.wire(
        ports.stream()
            .filter(port -> port.use.getValue() != Use.UNUSED)
            .map(Port::antenna)
            .toList(),
        cells);
  }

  private int input(IntegerField field) {
    int count = session.status().map(ReaderStatus::facts).map(ReaderFacts::gpiCount).orElse(0);
    int number = field.getOptionalValue().orElse(0);
    if (count > 0 && (number < 1 || number > count)) {
      throw Refusal.unusable(text("photocells.range", count));
    }
    return number;
  }
}
