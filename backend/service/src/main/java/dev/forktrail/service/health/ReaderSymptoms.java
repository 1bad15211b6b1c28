package dev.forktrail.service.health;

import dev.forktrail.engine.health.Device;
import dev.forktrail.engine.health.Symptom;
import dev.forktrail.engine.health.Trouble;
import dev.forktrail.llrp.ReaderStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Puts a connection's status into the engine's words. */
final class ReaderSymptoms {
  private static final double LOSS_SHOWS_FOR_S = 600;
  private static final int LONGEST_TEXT = 400;

  /** Reads are dated rightly with any clock, and a few seconds mislead nobody who reads a log. */
  private static final double HARMLESS_CLOCK_ERROR_S = 60;

  private ReaderSymptoms() {}

  /** Only a gate needs phase. No text changes by the second, as each change enters the journal. */
  static List<Symptom> of(String id, ReaderStatus status, boolean needsPhase, double nowS) {
    Device reader = Device.reader(id);
    if (status.state() == ReaderStatus.State.FAILED) {
      return List.of(new Symptom(reader, troubleOf(status.cause()), storable(status.detail())));
    }
    List<Symptom> symptoms = new ArrayList<>();
    for (ReaderStatus.AntennaStatus antenna : status.antennas()) {
      if (antenna.used() && Objects.equals(antenna.connected(), false)) {
        symptoms.add(
            new Symptom(
                Device.antenna(id, antenna.port()),
                Trouble.ANTENNA_UNPLUGGED,
                "Reader " + id + " finds nothing on port " + antenna.port()));
      }
    }
    if (needsPhase && !status.readsPhase()) {
      symptoms.add(new Symptom(reader, Trouble.NO_PHASE, "It reports signal strength only"));
    }
    double aheadS = Objects.requireNonNullElse(status.clockAheadS(), 0.0);
    if (status.clock() == ReaderStatus.Clock.WRONG && Math.abs(aheadS) > HARMLESS_CLOCK_ERROR_S) {
      symptoms.add(
          new Symptom(
              reader,
              Trouble.WRONG_CLOCK,
              "Its clock is over a minute "
                  + (aheadS > 0 ? "ahead of" : "behind")
                  + " the server's"));
    }
    if (status.lastOverflowS() != null && nowS - status.lastOverflowS() < LOSS_SHOWS_FOR_S) {
      symptoms.add(
          new Symptom(
              reader, Trouble.LOST_READS, "Its buffer overflowed within the last ten minutes"));
    }
    return symptoms;
  }

  static String model(ReaderStatus status) {
    String firmware = status.firmware() == null ? "" : ", firmware " + status.firmware();
    return status.model() == null ? "" : storable(status.model() + firmware);
  }

  private static Trouble troubleOf(ReaderStatus.@Nullable Cause cause) {
    return switch (Objects.requireNonNullElse(cause, ReaderStatus.Cause.INTERNAL)) {
      case UNREACHABLE, REFUSED, DISCONNECTED, WAITING_FOR_READER_TO_DIAL ->
          Trouble.READER_UNREACHABLE;
      case HELD_BY_ANOTHER_CLIENT -> Trouble.READER_HELD;
      case SILENT -> Trouble.READER_SILENT;
      default -> Trouble.READER_FAILED;
    };
  }

  /** A reader's own words may hold what the journal could not read back. */
  private static String storable(String text) {
    var clean = new StringBuilder();
    text.codePoints()
        .limit(LONGEST_TEXT)
        .map(
            c -> Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE ? ' ' : c)
        .forEach(clean::appendCodePoint);
    return clean.toString().strip();
  }
}
