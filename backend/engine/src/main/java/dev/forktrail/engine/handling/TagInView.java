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
  private static final double ANY_REACH_M = 12;

  /** After this silence, a tag that is not on the forks has left the view. */
  private static final double OUT_OF_VIEW_S = 1.5;

  private static final double PUT_DOWN_AFTER_S = 2.5;
  private static final double BACKED_OFF_M = 2.5;

  /** A tag that was put down can be heard this long while the forklift backs off. */
  private static final double FADING_S = 8;

  /** After this silence it is off the forks, even if no stop shows where. */
  private static final double GIVE_UP_S = 30;

  boolean carried;
  double lastS;

  private double firstS;
  private double steadySinceS;
  private double levelDbm = Double.NaN;
  private double steadyDbm = Double.NaN;

  TagInView(double timeS) {
    firstS = timeS;
    lastS = timeS;
    steadySinceS = timeS;
  }

  void add(TagRead read) {
    lastS = Math.max(lastS, read.timeS());
    if (Double.isFinite(read.rssiDbm())) {
      levelDbm =
          Double.isNaN(levelDbm)
              ? read.rssiDbm()
              : levelDbm + LEVEL_RATE * (read.rssiDbm() - levelDbm);
      if (Double.isNaN(steadyDbm) || Math.abs(levelDbm - steadyDbm) > STEADY_DB) {
        steadyDbm = levelDbm;
        steadySinceS = read.timeS();
      }
    } else {
      steadySinceS = read.timeS();
    }
  }

  boolean hasLeft(double nowS) {
    return !carried && nowS - lastS > OUT_OF_VIEW_S;
  }

  /** When it was taken up; NaN while it may just be standing nearby. */
  double takenUpS(RecentTrack track) {
    if (track.reachM(steadySinceS, lastS) < STEADY_REACH_M
        && track.reachM(firstS, lastS) < ANY_REACH_M) {
      return Double.NaN;
    }
    List<RecentTrack.Place> stops = track.standing(firstS, lastS);
    return stops.isEmpty() ? firstS : stops.get(0).timeS();
  }

  /** When it was put down; NaN while it may still be on the forks. Loads leave them at stops. */
  double putDownS(RecentTrack track, double nowS) {
    if (nowS - lastS < PUT_DOWN_AFTER_S) {
      return Double.NaN;
    }
    List<RecentTrack.Place> before = track.standing(lastS - FADING_S, lastS);
    List<RecentTrack.Place> after = track.standing(lastS, nowS);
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
    for (double value : new double[] {lastS, firstS, steadySinceS, levelDbm, steadyDbm}) {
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
  }
}
