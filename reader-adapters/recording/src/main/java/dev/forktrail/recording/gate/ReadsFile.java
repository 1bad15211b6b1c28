package dev.forktrail.recording.gate;

import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.engine.site.Gate;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.recording.site.SiteHistory;
import dev.forktrail.recording.table.Row;
import dev.forktrail.recording.table.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A table of tag reads, as each gate's reads in time order. */
final class ReadsFile {
  private static final Pattern HEX = Pattern.compile("[0-9A-F]{1,128}");

  private static final double TURN_RAD = 2 * Math.PI;

  private ReadsFile() {}

  static Map<String, List<TagRead>> read(Path file, SiteHistory history) {
    Map<String, List<TagRead>> byGate = new TreeMap<>();
    Map<String, String> epcs = new HashMap<>();
    Set<String> onboard = RecordedGates.onboardReaders(history);
    Table.readAny(
        file,
        Stream.of(ReadsFormat.values())
            .map(
                format ->
                    new Table.Form(
                        format.required(),
                        row -> {
                          TagRead read =
                              readOf(
                                  row,
                                  format,
                                  epcs.computeIfAbsent(row.text("epc"), unused -> epcOf(row)));
                          if (!onboard.contains(format.gateOf(row))) {
                            checkAgainst(history.at(read.timeS()), row, format, read);
                          }
                          byGate
                              .computeIfAbsent(format.gateOf(row), unused -> new ArrayList<>())
                              .add(read);
                        }))
            .toList());
    byGate.values().forEach(reads -> reads.sort(Comparator.comparingDouble(TagRead::timeS)));
    return byGate;
  }

  static String epcOf(Row row) {
    String epc = row.text("epc").toUpperCase(Locale.ROOT).replaceFirst("^0X", "").replace(" ", "");
    if (!HEX.matcher(epc).matches()) {
      throw row.error(
          "epc",
          epc.contains("E+")
              ? "is an EPC that a spreadsheet has rounded; import the column as text"
              : "is not an EPC of up to 128 hex digits");
    }
    return epc;
  }

  private static TagRead readOf(Row row, ReadsFormat format, String epc) {
    double timeS = format.timeS(row);
    double phaseRad = row.optionalNumber(format.phase);
    if (Math.abs(phaseRad) > TURN_RAD + 0.1) {
      throw row.error(format.phase, "is more than one turn; give the phase in radians");
    }
    double frequencyMhz = row.optionalNumber(format.frequency);
    if (frequencyMhz < 800 || frequencyMhz > 1000) {
      throw row.error(format.frequency, "is not a UHF RFID frequency, 800 to 1000 MHz");
    }
    double rssiDbm = row.optionalNumber(format.rssi);
    if (rssiDbm > 0 || rssiDbm < -128) {
      throw row.error(format.rssi, "is not a level between -128 and 0 dBm");
    }
    return new TagRead(
        timeS,
        count(row, "antenna", 0),
        epc,
        rssiDbm,
        phaseRad - TURN_RAD * Math.floor(phaseRad / TURN_RAD),
        frequencyMhz,
        count(row, "channel", 0),
        count(row, "seen_count", 1));
  }

  private static int count(Row row, String column, int otherwise) {
    int value = row.optionalInteger(column, otherwise);
    if (value < 0 || value > 0xFFFF) {
      throw row.error(column, "is not between 0 and 65535");
    }
    return value;
  }

  /** A read that the site model has no place for would be dropped without a word. */
  private static void checkAgainst(SiteModel site, Row row, ReadsFormat format, TagRead read) {
    if (site.gates().isEmpty()) {
      return;
    }
    Gate gate =
        site.gate(format.gateOf(row))
            .orElseThrow(() -> row.error(format.gate, "is not a gate of site.json"));
    if (read.antenna() != 0
        && !gate.antennas().isEmpty()
        && gate.antennas().stream().noneMatch(antenna -> antenna.port() == read.antenna())) {
      throw row.error("antenna", "is not an antenna of gate " + gate.id() + " in site.json");
    }
  }
}
