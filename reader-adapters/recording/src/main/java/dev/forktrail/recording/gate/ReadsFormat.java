package dev.forktrail.recording.gate;

import dev.forktrail.recording.table.Row;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Objects;

/** The tables of tag reads that we take, and what each calls its columns. */
enum ReadsFormat {
  RECORDING("time_s", "gate", "rssi_dbm", "phase_rad", "frequency_mhz"),
  /** An export of Impinj's ItemTest. Each reader in it is a gate. */
  ITEM_TEST("timestamp", "hostname", "rssi", "phaseangle", "frequency");

  private static final String UNNAMED_GATE = "gate";
  private static final double MAX_TIME_S = 1e11;

  final String time;
  final String gate;
  final String rssi;
  final String phase;
  final String frequency;

  ReadsFormat(String time, String gate, String rssi, String phase, String frequency) {
    this.time = time;
    this.gate = gate;
    this.rssi = rssi;
    this.phase = phase;
    this.frequency = frequency;
  }

  List<String> required() {
    return List.of(time, this == RECORDING ? gate : rssi, "epc");
  }

  String gateOf(Row row) {
    return this == RECORDING
        ? row.text(gate)
        : Objects.requireNonNullElse(row.optionalText(gate), UNNAMED_GATE);
  }

  double timeS(Row row) {
    double timeS = this == RECORDING ? row.number(time) : epochS(row);
    if (Math.abs(timeS) > MAX_TIME_S) {
      throw row.error(time, "is too large for a time in seconds");
    }
    return timeS;
  }

  /** Only the intervals matter, so a time without an offset can be taken as UTC. */
  private double epochS(Row row) {
    String text =
        row.text(time)
            .replaceFirst(" ", "T")
            .replace(" ", "")
            .replace(',', '.')
            .replaceFirst("([-+]\\d\\d)(\\d\\d)$", "$1:$2");
    try {
      TemporalAccessor parsed =
          DateTimeFormatter.ISO_DATE_TIME.parseBest(
              text, OffsetDateTime::from, LocalDateTime::from);
      OffsetDateTime moment =
          parsed instanceof LocalDateTime local
              ? local.atOffset(ZoneOffset.UTC)
              : OffsetDateTime.from(parsed);
      return (double) moment.toEpochSecond() + moment.getNano() / 1e9;
    } catch (DateTimeParseException unreadable) {
      throw row.error(
          time,
          "is not a time such as 2024-07-30T15:54:41.782+03:00; if a spreadsheet rewrote it, use the original export");
    }
  }
}
