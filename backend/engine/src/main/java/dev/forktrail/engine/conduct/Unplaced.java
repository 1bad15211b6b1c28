package dev.forktrail.engine.conduct;

import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.Incident;
import dev.forktrail.engine.observation.DetectorAlarm;
import dev.forktrail.engine.site.SafetySettings;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Optional;

/**
 * An alarm or a jolt that waits for the forklift's track to cover it.
 *
 * @param endS when braking ended; otherwise the draft's time
 * @param turnRadPerS how fast the forklift turned while braking
 * @param dueS when to stop waiting; infinite until the first tick
 */
record Unplaced(Incident draft, double endS, double turnRadPerS, double dueS) {
  /** The track's speed follows the true one within this time. */
  private static final double SPEED_LAG_S = 1;

  /** The track must show this share of the loss of speed that the accelerometer felt. */
  private static final double CONFIRMING_SHARE = 0.5;

  Unplaced(Incident draft, double endS, double turnRadPerS) {
    this(draft, endS, turnRadPerS, Double.POSITIVE_INFINITY);
  }

  static Unplaced of(String forklift, DetectorAlarm alarm) {
    var draft =
        new Incident(
            alarm.timeS(),
            forklift,
            Incident.Kind.DETECTOR_ALARM,
            Drafts.severeIf(alarm.severe()),
            alarm.x(),
            alarm.y(),
            alarm.accuracyM(),
            Math.abs(alarm.speedMps()),
            null,
            Double.NaN,
            Double.NaN,
            alarm.detail().isEmpty() ? null : alarm.detail());
    return new Unplaced(draft, alarm.timeS(), 0);
  }

  Unplaced dueBy(double latestS) {
    return new Unplaced(draft, endS, turnRadPerS, Math.min(dueS, latestS));
  }

  boolean canBePlacedOn(Way way) {
    if (draft.kind() == Incident.Kind.HARSH_BRAKING) {
      return way.covers(draft.timeS()) && way.covers(endS + SPEED_LAG_S);
    }
    return way.covers(draft.timeS()) || (!Double.isNaN(draft.x()) && way.forgot(draft.timeS()));
  }

  /** Empty for a push that the track shows to have been a start or a turn, or cannot confirm. */
  Optional<Incident> placedOn(Way way, SafetySettings settings) {
    ForkliftPosition at = way.at(draft.timeS());
    if (draft.kind() != Incident.Kind.HARSH_BRAKING) {
      return Optional.of(at == null ? draft : Drafts.placed(draft, at, draft.value()));
    }
    double startS = draft.timeS();
    double beforeMps = way.speedsMps(startS - SPEED_LAG_S, startS + Way.SPACING_S).max().orElse(0);
    double afterMps = way.speedsMps(startS, endS + SPEED_LAG_S).min().orElse(beforeMps);
    double sidewaysMps2 = turnRadPerS * (beforeMps + afterMps) / 2;
    double alongMps2 =
        Math.sqrt(Math.max(0, draft.value() * draft.value() - sidewaysMps2 * sidewaysMps2));
    boolean slowed = beforeMps - afterMps >= CONFIRMING_SHARE * alongMps2 * (endS - startS);
    return at != null && slowed && alongMps2 >= settings.harshFromMps2()
        ? Optional.of(Drafts.placed(draft, at, alongMps2))
        : Optional.empty();
  }

  void writeTo(DataOutput out) throws IOException {
    Drafts.write(draft, out);
    Drafts.writeNumbers(out, endS, turnRadPerS, dueS);
  }

  static Unplaced read(DataInput in) throws IOException {
    return new Unplaced(Drafts.read(in), in.readDouble(), in.readDouble(), in.readDouble());
  }
}
