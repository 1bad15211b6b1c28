package dev.forktrail.simulator.reader;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The index into the power table for each antenna that a client has configured. */
record Powers(Make make, Map<Integer, Integer> byAntenna) {
  static Powers factory(Make make) {
    return new Powers(make, Map.of());
  }

  double dbm(int antenna) {
    return make.powerCentiDbm(index(antenna)) / 100.0;
  }

  int index(int antenna) {
    return byAntenna.getOrDefault(antenna, make.powerLevels);
  }

  /** These powers, changed by AntennaConfiguration parameters. Antenna 0 means all. */
  Powers with(List<Fields> configurations) {
    Map<Integer, Integer> changed = new HashMap<>(byAntenna);
    for (Fields configuration : configurations) {
      int target = configuration.u16(0);
      require(target <= Capabilities.ANTENNAS, "AntennaID");
      for (Fields command : configuration.all(2, 330)) {
        command.all(1, 335).forEach(rf -> require(Capabilities.hasMode(rf.u16(0)), "ModeIndex"));
      }
      for (Fields transmitter : configuration.all(2, 224)) {
        int power = transmitter.u16(4);
        require(power >= 1 && power <= make.powerLevels, "TransmitPower");
        for (int antenna = 1; antenna <= Capabilities.ANTENNAS; antenna++) {
          if (target == 0 || target == antenna) {
            changed.put(antenna, power);
          }
        }
      }
    }
    return new Powers(make, changed);
  }

  static void require(boolean valid, String field) {
    if (!valid) {
      throw new Refusal(Refusal.FIELD_ERROR, field + " is out of range");
    }
  }
}
