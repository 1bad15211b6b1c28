package dev.forktrail.engine.tracking;

import dev.forktrail.engine.math.FastMath;
import dev.forktrail.engine.observation.Range;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** One phone's ranges: weighs the particles by each, and learns how this phone errs. */
final class Ranging implements Snapshotted {
  private static final double PHONE_OFFSET_SD_M = 1.5;
  private static final double PHONE_SCALE_SD = 0.04;

  // A link's errors persist, so a range that follows another closely says less.
  private static final double FRESH_EXPONENT = 1.7;
  private static final double PERSISTENT_SHARE = 0.9;
  private static final double PERSISTENCE_S = 1;

  // Bias and place can be told apart only by moving, so learning goes by the metre.
  private static final double LEARNING_AT_REST = 0.3;
  private static final double LEARNING_PER_M = 0.3;
  private static final double ANCHOR_LEARNING_PER_M = 0.1;

  private static final double LINK_TRUST = 0.3;
  private static final double LINK_MEMORY_S = 10;
  private static final double LINK_RATE = 0.4;
  private static final double NOISE_RATE = 0.01;
  private static final double USUAL_SQUARED_ERROR = 1.2;
  private static final double LEAST_NOISE = 0.3;
  private static final double MOST_NOISE = 6;
  private static final double WINDOW_S = 2;
  private static final int WINDOW_LINKS = 12;

  private final Map<String, Link> links = new TreeMap<>();
  private final BiasCovariance bias = new BiasCovariance(PHONE_OFFSET_SD_M, PHONE_SCALE_SD);

  /** This phone's direct-path variance, as a multiple of the usual one. */
  private double noise = 1;

  /** Notes a range without weighing particles by it. */
  void remember(Range range) {
    double blocked = RangeErrorModel.usualBlockedShare(Math.max(0, range.rangeM()));
    links.put(range.bssid(), new Link(range.timeS(), range.rangeM(), blocked));
  }

  /** {@code aheadS} is the time from the particles' state to the range. */
  void weigh(Particles particles, Range range, Anchor anchor, double heightM, double aheadS) {
    Mean mean = Mean.of(particles);
    double distanceM = anchor.distanceM(mean.x(), mean.y(), heightM);
    Link link = links.get(range.bssid());
    double sinceS = link == null ? LINK_MEMORY_S : Math.abs(range.timeS() - link.timeS());
    double freshness = 1 - PERSISTENT_SHARE * FastMath.exp(-sinceS / PERSISTENCE_S);
    double travelM = FastMath.length(mean.vx(), mean.vy()) * Math.min(sinceS, WINDOW_S);
    double usual = RangeErrorModel.usualBlockedShare(distanceM);
    double memory = FastMath.exp(-sinceS / LINK_MEMORY_S);
    double blocked = link == null ? usual : usual + memory * (link.blockedShare() - usual);
    double noiseM2 = noise * RangeErrorModel.usualVarianceM2(distanceM);
    double varianceM2 = noiseM2 + bias.varianceM2(distanceM);
    var model = new RangeErrorModel(distanceM, varianceM2, usual + LINK_TRUST * (blocked - usual));
    double learning = Math.min(1, LEARNING_AT_REST * freshness + LEARNING_PER_M * travelM);
    BiasCovariance.Gain gain = bias.gain(distanceM, noiseM2, learning);

    double rangeM = range.rangeM() - anchor.biasM(distanceM);
    var fit =
        new RangeUpdate(anchor, heightM, aheadS, rangeM, model, FRESH_EXPONENT * freshness, gain)
            .applyTo(particles);

    bias.shrink(gain, distanceM, fit.directShare());
    double anchorLearning = fit.directShare() * Math.min(1, ANCHOR_LEARNING_PER_M * travelM);
    anchor.learn(distanceM, fit.errorM(), varianceM2, anchorLearning);
    double surprise = Math.min(fit.squaredErrorM2() / varianceM2, 9) - USUAL_SQUARED_ERROR;
    noise *= 1 + NOISE_RATE * freshness * fit.directShare() * surprise;
    noise = FastMath.clamp(noise, LEAST_NOISE, MOST_NOISE);
    blocked += LINK_RATE * (1 - fit.directShare() - blocked);
    links.put(range.bssid(), new Link(range.timeS(), range.rangeM(), blocked));
  }

  /** The shortest of the latest ranges, one per access point, corrected for known bias. */
  RangeWindow window(double nowS, Mean mean, double heightM, Surroundings surroundings) {
    links.values().removeIf(link -> nowS - link.timeS() > 3 * LINK_MEMORY_S);
    List<RangeWindow.Entry> entries = new ArrayList<>();
    links.forEach(
        (bssid, link) -> {
          Anchor anchor = surroundings.anchor(bssid);
          double ageS = nowS - link.timeS();
          if (anchor != null && ageS <= WINDOW_S) {
            double roughM = Math.max(0, link.rangeM());
            double biasM = anchor.biasM(roughM) + mean.offsetM() + mean.scale() * roughM;
            double varianceM2 =
                noise * RangeErrorModel.usualVarianceM2(roughM) + bias.varianceM2(roughM);
            entries.add(RangeWindow.entry(anchor, link.rangeM() - biasM, varianceM2, ageS, mean));
          }
        });
    entries.sort(Comparator.comparingDouble(RangeWindow.Entry::rangeM));
    return new RangeWindow(
        entries.subList(0, Math.min(entries.size(), WINDOW_LINKS)), heightM, surroundings);
  }

  /** See {@link LastingError}. Links count as far as they are direct and recent. */
  double lastingErrorM2(double nowS, Mean mean, double heightM, Surroundings surroundings) {
    LastingError error = new LastingError();
    links.forEach(
        (bssid, link) -> {
          Anchor anchor = surroundings.anchor(bssid);
          if (anchor != null) {
            double distanceM = Math.max(0.1, anchor.distanceM(mean.x(), mean.y(), heightM));
            double direct = 1 - link.blockedShare();
            double trust = direct * direct * FastMath.exp((link.timeS() - nowS) / LINK_MEMORY_S);
            error.add(
                (mean.x() - anchor.x()) / distanceM,
                (mean.y() - anchor.y()) / distanceM,
                trust / (noise * RangeErrorModel.usualVarianceM2(distanceM)));
          }
        });
    return error.meanSquareM2();
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    bias.writeTo(out);
    out.writeDouble(noise);
    out.writeInt(links.size());
    for (var link : links.entrySet()) {
      out.writeUTF(link.getKey());
      link.getValue().writeTo(out);
    }
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    bias.readFrom(in);
    noise = in.readDouble();
    for (int left = in.readInt(); left > 0; left--) {
      links.put(in.readUTF(), Link.read(in));
    }
  }
}
