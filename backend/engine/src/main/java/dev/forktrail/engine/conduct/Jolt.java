package dev.forktrail.engine.conduct;

import dev.forktrail.engine.event.Incident;
import dev.forktrail.engine.site.SafetySettings;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Optional;

/** The sums of one strong level push, which may turn out to be an impact or harsh braking. */
final class Jolt {
  /** A forklift that hits something changes its velocity; a rattle adds up to nothing. */
  private static final double LEAST_IMPACT_MPS = 0.4;

  private static final double IMPACT_LASTS_S = 0.3;
  private static final double SEVERE_IMPACT_FACTOR = 2;
  private static final double SHORTEST_BRAKING_S = 0.3;

  final double startS;

  /** The last time that the push was strong. */
  double endS;

  private double peakS;
  private double peakMps2;
  private double verticalPeakMps2;
  private double strongS;
  private double pushedMps;
  private double turnedRad;
  private Vector velocityChange = Vector.ZERO;
  private double changeAfterPeakMps;

  Jolt(double startS) {
    this.startS = startS;
    endS = startS;
  }

  void shake(double timeS, Vector level, double verticalMps2, double stepS) {
    if (level.length() > peakMps2) {
      peakMps2 = level.length();
      peakS = timeS;
    }
    verticalPeakMps2 = Math.max(verticalPeakMps2, Math.abs(verticalMps2));
    velocityChange = velocityChange.plus(level, stepS);
    if (timeS - peakS <= IMPACT_LASTS_S) {
      changeAfterPeakMps = velocityChange.length();
    }
  }

  void push(double timeS, double pushMps2, double turnRadPerS, double stepS) {
    endS = timeS;
    strongS += stepS;
    pushedMps += pushMps2 * stepS;
    turnedRad += turnRadPerS * stepS;
  }

  /** A bump in the floor rocks the phone too, but mostly throws it upward. */
  Optional<Unplaced> suspicion(String forklift, SafetySettings settings) {
    double impactMps2 = settings.impactFromMps2();
    if (peakMps2 >= impactMps2
        && peakMps2 > verticalPeakMps2
        && changeAfterPeakMps >= LEAST_IMPACT_MPS) {
      boolean severe = peakMps2 >= SEVERE_IMPACT_FACTOR * impactMps2;
      Incident impact =
          Drafts.unplaced(
              peakS, forklift, Incident.Kind.IMPACT, severe, null, peakMps2, impactMps2);
      return Optional.of(new Unplaced(impact, peakS, 0));
    }
    if (strongS < SHORTEST_BRAKING_S) {
      return Optional.empty();
    }
    Incident braking =
        Drafts.unplaced(
            startS,
            forklift,
            Incident.Kind.HARSH_BRAKING,
            false,
            null,
            pushedMps / strongS,
            settings.harshFromMps2());
    return Optional.of(new Unplaced(braking, endS, turnedRad / strongS));
  }

  void writeTo(DataOutput out) throws IOException {
    Drafts.writeNumbers(out, startS, endS, peakS, peakMps2, verticalPeakMps2);
    Drafts.writeNumbers(out, strongS, pushedMps, turnedRad, changeAfterPeakMps);
    velocityChange.writeTo(out);
  }

  static Jolt read(DataInput in) throws IOException {
    var jolt = new Jolt(in.readDouble());
    jolt.endS = in.readDouble();
    jolt.peakS = in.readDouble();
    jolt.peakMps2 = in.readDouble();
    jolt.verticalPeakMps2 = in.readDouble();
    jolt.strongS = in.readDouble();
    jolt.pushedMps = in.readDouble();
    jolt.turnedRad = in.readDouble();
    jolt.changeAfterPeakMps = in.readDouble();
    jolt.velocityChange = Vector.read(in);
    return jolt;
  }
}
