package dev.forktrail.engine.tracking;

import dev.forktrail.engine.math.FastMath;
import dev.forktrail.engine.observation.Range;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** Weighs a phone's ranges, minding that each link's error lasts until the phone has moved on. */
final class Ranging implements Snapshotted {
  private static final double LASTING_M = 3.4;
  private static final double LASTING_S = 42;

  // A blocked path repeats its detour, so a range that soon follows another says less.
  private static final double REPEAT_M = 2.9;
  private static final double REPEAT_S = 8.9;
  private static final double REPEATED_SHARE = 0.95;
  private static final double LINK_TRUST = 0.23;
  private static final double LINK_RATE = 0.34;
  private static final double LINK_MEMORY_M = 6.1;
  private static final double MANNER_EXPONENT = 1;
  private static final double HYPOTHESIS_EXPONENT = 0.41;
  private static final double MISFIT_RATE = 0.03;
  private static final double MOST_MISFIT_M = 5;

  private final PhoneBias phone;
  private final DistanceEvidence evidence = new DistanceEvidence();
  private final String[] bssids = new String[State.LINKS];
  private final double[] heardS = new double[State.LINKS];
  private final double[] heardAtM = new double[State.LINKS];
  private final double[] rangesM = new double[State.LINKS];
  private double misfitM2;

  Ranging(PhoneBias phone) {
    this.phone = phone;
    Arrays.fill(bssids, "");
    Arrays.fill(heardS, Double.NEGATIVE_INFINITY);
  }

  /** The recent mean of the squared errors, each capped: large where most paths are blocked. */
  double misfitM2() {
    return misfitM2;
  }

  /**
   * Returns how far the forklift has come since this link's last range.
   *
   * @param aheadS the time from the filters' state to the range
   * @param odometerM all the way that the forklift has come
   */
  double weigh(
      Hypotheses hypotheses,
      Range range,
      Anchor anchor,
      double heightM,
      double aheadS,
      double odometerM) {
    int link = linkFor(range.bssid());
    boolean known = bssids[link].equals(range.bssid());
    double sinceS = known ? Math.abs(range.timeS() - heardS[link]) : 1e3;
    double travelM = known ? odometerM - heardAtM[link] : 1e3;
    double kept = FastMath.exp(-travelM / LASTING_M - sinceS / LASTING_S);
    double news =
        1 - Math.min(REPEATED_SHARE, 0.99) * FastMath.exp(-travelM / REPEAT_M - sinceS / REPEAT_S);
    double memory = FastMath.exp(-travelM / LINK_MEMORY_M - sinceS / LASTING_S);
    Hypothesis best = hypotheses.best();
    for (int i = 0; i < hypotheses.all().size(); i++) {
      Hypothesis one = hypotheses.all().get(i);
      fade(one, State.FIRST_LINK + link, kept);
      double x = one.mean(State.X);
      double y = one.mean(State.Y);
      double distanceM = anchor.distanceM(x, y, heightM);
      double shortfallDb = phone.shortfallDb(range.rssiDbm(), distanceM);
      double usual =
          RangeErrorModel.blockedShare(
              distanceM, shortfallDb, range.deviationM(), phone.blockingLogOdds());
      double lately =
          Double.isNaN(one.blockedShares[link])
              ? usual
              : usual + memory * (one.blockedShares[link] - usual);
      double blocked = usual + Math.min(LINK_TRUST, 0.95) * (lately - usual);
      double varianceM2 = phone.noise() * RangeErrorModel.freshVarianceM2(distanceM);
      BiasMap.Known mapped = anchor.knownAt(x, y);
      RangeErrorModel.describe(
          evidence.errors, distanceM, varianceM2, blocked, phone.detourScale(), mapped);
      double lastingM = RangeErrorModel.lastingDeviationM(distanceM, lately);
      evidence
          .aimAt(
              anchor.x(),
              anchor.y(),
              anchor.heightM() - heightM,
              range.rangeM() - anchor.biasM(distanceM),
              aheadS)
          .overLink(link, lastingM, news);
      one.weigh(evidence, MANNER_EXPONENT * news, HYPOTHESIS_EXPONENT * news);

      double missed = 1 - evidence.directShare / (1 - mapped.share());
      one.blockedShares[link] = FastMath.clamp(lately + LINK_RATE * (missed - lately), 0, 1);
      if (one.equals(best)) {
        double squaredM2 = evidence.errorM * evidence.errorM;
        phone.learn(
            new RangeFit(
                squaredM2 / (varianceM2 + evidence.priorVarianceM2),
                evidence.directShare,
                missed - usual,
                RangeErrorModel.detourSurprise(evidence.errors)),
            shortfallDb,
            news);
        misfitM2 +=
            MISFIT_RATE * news * (Math.min(squaredM2, MOST_MISFIT_M * MOST_MISFIT_M) - misfitM2);
      }
    }
    bssids[link] = range.bssid();
    heardS[link] = range.timeS();
    heardAtM[link] = odometerM;
    rangesM[link] = range.rangeM();
    return travelM;
  }

  private static void fade(Hypothesis one, int linkState, double kept) {
    for (Gaussian state : one.filters) {
      state.mean[linkState] *= kept;
      state.scaleError(linkState, kept);
      state.addCovariance(linkState, linkState, 1 - kept * kept);
    }
  }

  /** The access point's own link, or else the one that is stalest and longest. */
  private int linkFor(String bssid) {
    int spare = 0;
    for (int link = 0; link < State.LINKS; link++) {
      if (bssids[link].equals(bssid)) {
        return link;
      }
      spare = heardS[link] - rangesM[link] / 5 < heardS[spare] - rangesM[spare] / 5 ? link : spare;
    }
    return spare;
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    for (String bssid : bssids) {
      out.writeUTF(bssid);
    }
    for (double[] values : List.of(heardS, heardAtM, rangesM)) {
      Doubles.write(out, values);
    }
    out.writeDouble(misfitM2);
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    for (int link = 0; link < State.LINKS; link++) {
      bssids[link] = in.readUTF();
    }
    for (double[] values : List.of(heardS, heardAtM, rangesM)) {
      Doubles.read(in, values);
    }
    misfitM2 = in.readDouble();
  }
}
