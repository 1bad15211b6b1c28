package dev.forktrail.engine.gate;

import dev.forktrail.engine.observation.TagRead;
import org.jspecify.annotations.Nullable;

/**
 * The change of phase between two successive reads of one link on one channel. It is never
 * unwrapped: each radial speed is scored by how well it explains the change, modulo a turn.
 *
 * @param turns the change, falling as distance grows
 * @param turnsPerMps the fall that a radial speed of 1 m/s would cause
 */
record PhaseStep(double intervalS, double turns, double turnsPerMps) {
  private static final double MAX_INTERVAL_S = 0.25;
  private static final double LIGHT_M_PER_MICROSECOND = 299.792458;

  /** Within 4% of every UHF RFID band. */
  private static final double USUAL_MHZ = 900;

  private static final double NOISE_RAD = 0.25;
  private static final double MULTIPATH_RAD_PER_S = 5.5;
  private static final double HALF_TURN_FLIPS = 0.1;
  private static final double OUTLIERS = 0.1;

  private static final int TABLE = 1024;
  private static final double EXPONENT_STEPS = 32;
  private static final double[] COS = new double[TABLE];
  private static final double[] DECAY = new double[TABLE + 1];

  static {
    for (int i = 0; i < TABLE; i++) {
      COS[i] = StrictMath.cos(2 * Math.PI * (i + 0.5) / TABLE);
      DECAY[i] = StrictMath.exp(-(i + 0.5) / EXPONENT_STEPS);
    }
  }

  /** Absent when the two phases cannot be compared. */
  static @Nullable PhaseStep between(@Nullable TagRead earlier, TagRead later, boolean reversed) {
    if (earlier == null
        || !trusted(earlier)
        || !trusted(later)
        || earlier.channel() != later.channel()
        || Double.compare(earlier.frequencyMhz(), later.frequencyMhz()) != 0) {
      return null;
    }
    double intervalS = later.timeS() - earlier.timeS();
    if (intervalS <= 0 || intervalS > MAX_INTERVAL_S) {
      return null;
    }
    double mhz =
        later.frequencyMhz() > 800 && later.frequencyMhz() < 1000
            ? later.frequencyMhz()
            : USUAL_MHZ;
    double turns = (later.phaseRad() - earlier.phaseRad()) / (2 * Math.PI);
    return new PhaseStep(
        intervalS, reversed ? -turns : turns, 2 * intervalS * mhz / LIGHT_M_PER_MICROSECOND);
  }

  /** 1 for an unchanged phase, about 0 on average for a fast tag. */
  double steadiness() {
    return cos(turns);
  }

  /** Like steadiness, but blind to half-turn flips. */
  double axialSteadiness() {
    return cos(2 * turns);
  }

  /** The least radial travel that explains the change, given flips. It is true for a slow tag. */
  double shortestTravelM() {
    return (Math.rint(2 * turns) / 2 - turns) * intervalS / turnsPerMps;
  }

  /** Multiplies the likelihood of each radial speed by a von Mises mixture. */
  void weigh(double[] likelihoods, double firstMps, double spacingMps) {
    double driftRad = MULTIPATH_RAD_PER_S * intervalS;
    double sharpness = EXPONENT_STEPS / (NOISE_RAD * NOISE_RAD + driftRad * driftRad);
    for (int i = 0; i < likelihoods.length; i++) {
      double agreement = cos(turns + turnsPerMps * (firstMps + i * spacingMps));
      likelihoods[i] *=
          DECAY[(int) (sharpness * (1 - agreement))]
              + HALF_TURN_FLIPS * DECAY[(int) (sharpness * (1 + agreement))]
              + OUTLIERS;
    }
  }

  private static double cos(double turns) {
    return COS[(int) (Math.abs(turns) * TABLE) & (TABLE - 1)];
  }

  private static boolean trusted(TagRead read) {
    return Double.isFinite(read.phaseRad()) && read.seenCount() <= 1;
  }
}
