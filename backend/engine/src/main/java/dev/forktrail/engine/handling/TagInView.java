package dev.forktrail.engine.handling;

import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;

/**
 * A tag that the fork antenna hears. One on the forks stays in view, at a steady level, while the
 * forklift drives; one that stands does not.
 */
final class TagInView implements Snapshotted {
  private static final double STEADY_DB = 4;
  private static final double LEVEL_RATE = 0.2;
  private static final double STEADY_REACH_M = 5;
  private static final double NEAR_PEAK_DB = 8;
  private static final double PEAK_DECAY_DB_PER_S = 0.2;
  private static final double ANY_REACH_M = 15;

  /** Loads are taken up at stops, but the reader or the track may have missed that one. */
  private static final double REACH_WITHOUT_STOP_M = 25;

  /** After this silence, a tag that is not on the forks has left the view. */
  private static final double OUT_OF_VIEW_S = 1.5;

  private static final double PUT_DOWN_AFTER_S = 2.5;
  private static final double BACKED_OFF_M = 2.5;

  /** A tag that was put down can stay strong this long while the forklift backs off. */
  private static final double FADING_S = 8;

  /** After this silence it is off the forks, even if no stop shows where. */
  private static final double GIVE_UP_S = 30;

  boolean carried;
  double lastS;

  private double firstS;
  private double steadySinceS;

  /** When it was last about as strong as on the forks. The turn after backing off is a stop too. */
  private double closeS;

  private double levelDbm = Double.NaN;
  private double steadyDbm = Double.NaN;
  private double peakDbm = Double.NEGATIVE_INFINITY;

  TagInView(double timeS) {
    firstS = timeS;
    lastS = timeS;
    steadySinceS = timeS;
    closeS = timeS;
  }

  void add(TagRead read) {
    double gapS = Math.max(0, read.timeS() - lastS);
    lastS += gapS;
    if (Double.isFinite(read.rssiDbm())) {
      levelDbm =
          Double.isNaN(levelDbm)
              ? read.rssiDbm()
              : levelDbm + LEVEL_RATE * (read.rssiDbm() - levelDbm);
      // On the forks the peak sinks slowly, as a load can shift.
      peakDbm = Math.max(peakDbm - (carried ? PEAK_DECAY_DB_PER_S * gapS : 0), levelDbm);
      if (Double.isNaN(steadyDbm) || Math.abs(levelDbm - steadyDbm) > STEADY_DB) {
        steadyDbm = levelDbm;
        steadySinceS = read.timeS();
      }
    } else {
      steadySinceS = read.timeS();
    }
    closeS = isClose() ? lastS : closeS;
  }

  /** A tag that the forklift has backed away from is far below its own peak. */
  private boolean isClose() {
    return !(levelDbm < peakDbm - NEAR_PEAK_DB);
  }

  boolean hasLeft(double nowS) {
    return !carried && nowS - lastS > OUT_OF_VIEW_S;
  }

  /** When it was taken up; NaN while it may just be standing nearby. */
  double takenUpS(RecentTrack track) {

    List<RecentTrack.Place> stops = track.standing(firstS, lastS);
    if (stops.isEmpty()) {
      return track.reachM(firstS, lastS) >= REACH_WITHOUT_STOP_M ? firstS : Double.NaN;
    }
    double stopS = stops.get(0).timeS();
    boolean steady =
        isClose() && track.reachM(Math.max(stopS, steadySinceS), lastS) >= STEADY_REACH_M;
    return steady || track.reachM(stopS, lastS) >= ANY_REACH_M ? stopS : Double.NaN;
  }

  /** When it was put down; NaN while it may still be on the forks. Loads leave them at stops. */
  double putDownS(RecentTrack track, double nowS) {
    if (nowS - lastS < PUT_DOWN_AFTER_S) {
      return Double.NaN;
    }
    List<RecentTrack.Place> before = track.standing(closeS - FADING_S, closeS);
    List<RecentTrack.Place> after = track.standing(closeS, nowS);
    double stopS =
        !before.isEmpty()
            ? before.get(before.size() - 1).timeS()
            : !after.isEmpty() ? after.get(0).timeS() : Double.NaN;
    if (!Double.isNaN(stopS) && track.reachM(stopS, nowS) >= BACKED_OFF_M) {
      return stopS;
    }
    return nowS - lastS > GIVE_UP_S ? (Double.isNaN(stopS) ? lastS : stopS) : Double.NaN;
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    out.writeBoolean(carried);
    for (double value :
        new double[] {lastS, firstS, steadySinceS, levelDbm, steadyDbm, peakDbm, closeS}) {
      out.writeDouble(value);
    }
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    carried = in.readBoolean();
    lastS = in.readDouble();
    firstS = in.readDouble();
    steadySinceS = in.readDouble();
    levelDbm = in.readDouble();
    steadyDbm = in.readDouble();
    peakDbm = in.readDouble();
    closeS = in.readDouble();
  }
}
