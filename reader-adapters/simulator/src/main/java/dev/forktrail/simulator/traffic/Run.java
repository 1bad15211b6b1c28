package dev.forktrail.simulator.traffic;

import java.util.ArrayList;
import java.util.List;

/** A role as it is driven. Outside its one braking, it keeps to the limits of ordinary work. */
final class Run {
  private static final double TICK_S = 0.02;
  private static final double PIECE_M = 0.1;
  private static final double USUAL_MPS2 = 1;
  private static final double TURN_RATE_RAD_S = 0.8;
  private static final double CREEP_MPS = 0.03;

  private record Moment(double wayM, double speedMps) {}

  /** From setting off to passing the cue. */
  final double untilCueS;

  private final Curve curve;
  private final List<Moment> moments = new ArrayList<>(List.of(new Moment(0, 0)));

  Run(Role role) {
    curve = new Curve(role.corners());
    double[] limitsMps = limitsMps(role.cruiseMps());
    double cueM = 0;
    for (double wayM = 0; wayM < curve.lengthM(); wayM += PIECE_M) {
      cueM = awayM(role, wayM) < awayM(role, cueM) ? wayM : cueM;
    }
    Role.Braking braking = role.braking();
    double heldS = 0;
    int beforeCue = 0;
    for (Moment now = moments.get(0); now.wayM < curve.lengthM(); moments.add(now)) {
      beforeCue += now.wayM < cueM ? 1 : 0;
      double stoppableMps = Math.sqrt(2 * USUAL_MPS2 * (curve.lengthM() - now.wayM));
      double wantedMps =
          Math.max(CREEP_MPS, Math.min(stoppableMps, limitsMps[(int) (now.wayM / PIECE_M)]));
      double speedMps =
          Math.min(
              now.speedMps + USUAL_MPS2 * TICK_S,
              Math.max(wantedMps, now.speedMps - 1.2 * USUAL_MPS2 * TICK_S));
      if (now.wayM >= cueM + braking.afterM() && heldS < braking.holdS()) {
        speedMps =
            Math.min(speedMps, Math.max(braking.toMps(), now.speedMps - braking.mps2() * TICK_S));
        heldS += speedMps <= braking.toMps() ? TICK_S : 0;
      }
      now = new Moment(now.wayM + (now.speedMps + speedMps) / 2 * TICK_S, speedMps);
    }
    moments.add(new Moment(curve.lengthM(), 0));
    untilCueS = beforeCue * TICK_S;
  }

  private double awayM(Role role, double wayM) {
    return curve.at(wayM, false).position().distanceTo(role.cue());
  }

  /** For each piece of the way, the speed from which every later bend can be taken. */
  private double[] limitsMps(double cruiseMps) {
    double[] limitsMps = new double[(int) (curve.lengthM() / PIECE_M) + 1];
    double nextMps = cruiseMps;
    for (int piece = limitsMps.length - 1; piece >= 0; piece--) {
      double turnRad =
          curve
              .at(piece * PIECE_M, false)
              .facing()
              .distanceTo(curve.at((piece + 1) * PIECE_M, false).facing());
      nextMps = Math.min(cruiseMps, Math.sqrt(nextMps * nextMps + 2 * USUAL_MPS2 * PIECE_M));
      nextMps = Math.min(nextMps, TURN_RATE_RAD_S * PIECE_M / turnRad);
      limitsMps[piece] = nextMps;
    }
    return limitsMps;
  }

  /** From passing the cue to standing at the end. */
  double afterCueS() {
    return (moments.size() - 1) * TICK_S - untilCueS;
  }

  Pose pose(double sinceCueS) {
    return curve.at(at(sinceCueS).wayM, false);
  }

  double speedMps(double sinceCueS) {
    return at(sinceCueS).speedMps;
  }

  private Moment at(double sinceCueS) {
    double ticks = Math.max(0, Math.min(moments.size() - 1, (untilCueS + sinceCueS) / TICK_S));
    int tick = Math.min(moments.size() - 2, (int) ticks);
    Moment from = moments.get(tick);
    Moment to = moments.get(tick + 1);
    double share = ticks - tick;
    return new Moment(
        from.wayM + share * (to.wayM - from.wayM),
        from.speedMps + share * (to.speedMps - from.speedMps));
  }
}
