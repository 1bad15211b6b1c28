package dev.forktrail.simulator.reader;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The one inventory that the reader holds, and its state. */
final class RoSpec {
  enum State {
    DISABLED(0),
    INACTIVE(1),
    ACTIVE(2);

    final int code;

    State(int code) {
      this.code = code;
    }
  }

  final int id;
  final boolean startsWhenEnabled;
  final boolean namesMode;
  final Powers powers;
  final ReportSpec report;
  State state = State.DISABLED;
  private final Set<Integer> antennas = new HashSet<>();
  private final Fields source;

  RoSpec(Fields spec, Powers readerPowers, ReportSpec readerReport, int extensionsOf) {
    source = spec;
    id = spec.u32(0);
    Powers.require(id != 0, "ROSpecID");
    Powers.require(spec.u8(5) == State.DISABLED.code, "CurrentState");
    startsWhenEnabled = spec.required(6, 178).required(0, 179).u8(0) == 1;
    Powers wanted = readerPowers;
    boolean mode = false;
    for (Fields inventory : spec.all(6, 183)) {
      int count = inventory.u16(0);
      for (int i = 1; i <= count; i++) {
        Powers.require(inventory.u16(2 * i) <= Capabilities.ANTENNAS, "AntennaID");
        antennas.add(inventory.u16(2 * i));
      }
      List<Fields> settings = inventory.required(2 + 2 * count, 186).all(3, 222);
      wanted = wanted.with(settings);
      mode |=
          settings.stream()
              .flatMap(antenna -> antenna.all(2, 330).stream())
              .anyMatch(command -> !command.all(1, 335).isEmpty());
    }
    namesMode = mode;
    powers = wanted;
    report =
        spec.all(6, 237).stream()
            .map(own -> ReportSpec.parse(own, extensionsOf))
            .findFirst()
            .orElse(readerReport);
  }

  boolean listensOn(int antenna) {
    return state == State.ACTIVE && (antennas.contains(0) || antennas.contains(antenna));
  }

  Bytes describe() {
    byte[] bytes = source.toArray();
    bytes[5] = (byte) state.code;
    return new Bytes().raw(bytes);
  }
}
