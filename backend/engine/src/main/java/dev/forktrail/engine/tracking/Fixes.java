package dev.forktrail.engine.tracking;

import dev.forktrail.engine.math.FastMath;
import dev.forktrail.engine.observation.AnchorRange;
import dev.forktrail.engine.observation.PositionFix;
import dev.forktrail.engine.site.Gate;

/** Weighs what is not Wi-Fi: positions, ranges from other systems, and gate crossings. */
record Fixes(Hypotheses hypotheses, PhoneBias phone) {
  private static final double LEAST_DEVIATION_M = 0.03;
  private static final double FIX_LOG_ODDS = 2;
  private static final double SURPRISE_DEVIATIONS = 4;

  /** The tags are not where the phone is, and the moment in the doorway is an estimate. */
  private static final double GATE_ALONG_SD_M = 1.5;

  private static final double GATE_BLUR_MPS = 0.2;

  void position(PositionFix fix, double aheadS) {
    double deviationM = Math.max(LEAST_DEVIATION_M, fix.deviationM());
    place(fix.x(), fix.y(), 0, deviationM, deviationM, aheadS);
  }

  /** The track was at {@code then} when the forklift was in the doorway, {@code ageS} ago. */
  void gate(Gate gate, Path.Point then, Estimate now, double ageS) {
    double blurM = GATE_BLUR_MPS * ageS;
    place(
        now.x() + gate.position().x() - then.x(),
        now.y() + gate.position().y() - then.y(),
        gate.headingRad(),
        GATE_ALONG_SD_M + blurM,
        gate.widthM() / 3 + blurM,
        0);
  }

  void range(AnchorRange range, double heightM, double aheadS) {
    double varianceM2 = varianceM2(range);
    var evidence = new DistanceEvidence();
    evidence.errors.clear(1e-3).addDirect(0.9, 0, varianceM2).add(0.1, 1, 1 + varianceM2);
    hypotheses
        .all()
        .forEach(
            one ->
                one.weigh(
                    evidence.aimAt(
                        range.x(), range.y(), range.heightM() - heightM, range.rangeM(), aheadS),
                    1,
                    1));
  }

  static double varianceM2(AnchorRange range) {
    double deviationM = Math.max(LEAST_DEVIATION_M, range.deviationM());
    return deviationM * deviationM;
  }

  /** A place that no account expects opens one of its own, in case it is they that are wrong. */
  private void place(
      double x, double y, double axisRad, double alongM, double acrossM, double aheadS) {
    double widestM = Math.max(alongM, acrossM);
    double cos = FastMath.cos(axisRad);
    double sin = FastMath.sin(axisRad);
    boolean unexpected = !hypotheses.anyWithin(x, y, SURPRISE_DEVIATIONS * widestM + 1);
    for (Hypothesis one : hypotheses.all()) {
      one.weigh(new PlaceEvidence(cos, sin, cos * x + sin * y, alongM, aheadS), 1, 1);
      one.weigh(new PlaceEvidence(-sin, cos, cos * y - sin * x, acrossM, aheadS), 1, 1);
    }
    if (unexpected) {
      hypotheses.add(Hypothesis.at(x, y, widestM * widestM, phone), -FIX_LOG_ODDS);
    }
  }
}
