package dev.forktrail.engine.gate;

import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.engine.site.Antenna;
import dev.forktrail.engine.site.Forklift;
import dev.forktrail.engine.site.Gate;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.Reader;
import dev.forktrail.engine.site.SiteModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/** Synthesises the reads of one gate: a cosine beam, a floor echo, noise and half-turn flips. */
final class Scene {
  private static final double WAVELENGTH_M = 0.3463;

  private final Random random;
  private final List<TagRead> reads = new ArrayList<>();

  Scene(long seed) {
    random = new Random(seed);
  }

  static SiteModel site(boolean phaseReversed, Antenna antenna) {
    return SiteModel.builder()
        .readers(List.of(new Reader("R", "reader", 5084, null, phaseReversed)))
        .gates(List.of(new Gate("G", new Point(0, 0), 0, 4, "in", "out", "R", List.of(antenna))))
        .forklifts(
            List.of(
                new Forklift("F1", List.of("F1A", "F1B"), 2, 2.4, 1.2),
                new Forklift("F2", List.of("F2A", "F2B"), 2, 2.4, 1.2)))
        .build();
  }

  static GateWatcher watcher() {
    GateWatcher watcher = new GateWatcher();
    watcher.configure(site(false, Antenna.overhead(1)));
    return watcher;
  }

  /** Metres along the lane over time, straight between pairs of a time and a position. */
  static DoubleUnaryOperator drive(double... knots) {
    return timeS -> {
      int i = 0;
      while (i + 4 < knots.length && timeS > knots[i + 2]) {
        i += 2;
      }
      double share = (timeS - knots[i]) / (knots[i + 2] - knots[i]);
      return share < 0 || share > 1 ? 100 : knots[i + 1] + share * (knots[i + 3] - knots[i + 1]);
    };
  }

  Scene forklift(String id, DoubleUnaryOperator lane, double untilS) {
    return tag(id + "A", lane, t -> 0.3, 2.6, untilS).tag(id + "B", lane, t -> -0.3, 2.2, untilS);
  }

  Scene pallet(String epc, DoubleUnaryOperator lane, double aheadM, double untilS) {
    return tag(epc, t -> lane.applyAsDouble(t) + aheadM, t -> 0.4, 1.2, untilS);
  }

  Scene tag(String epc, DoubleUnaryOperator x, DoubleUnaryOperator y, double z, double untilS) {
    double offsetRad = 6 * random.nextDouble();
    for (double t = 0; t < untilS; t += 0.03 + 0.07 * random.nextDouble()) {
      double[] field = new double[2];
      addRay(field, x.applyAsDouble(t), y.applyAsDouble(t), 4.5 - z, 1);
      addRay(field, x.applyAsDouble(t), y.applyAsDouble(t), 4.5 + z, -0.3);
      double rssiDbm =
          -33 + 40 * Math.log10(Math.hypot(field[0], field[1])) + random.nextGaussian();
      double phaseRad =
          2 * Math.atan2(field[1], field[0])
              + offsetRad
              + 0.1 * random.nextGaussian()
              + (random.nextDouble() < 0.05 ? Math.PI : 0);
      if (rssiDbm > -69) {
        reads.add(
            new TagRead(t, 1, epc, rssiDbm, (phaseRad + 4 * Math.PI) % (2 * Math.PI), 865.7, 1, 1));
      }
    }
    return this;
  }

  List<TagRead> reads() {
    return reads.stream().sorted(Comparator.comparingDouble(TagRead::timeS)).toList();
  }

  List<TagRead> between(double fromS, double toS) {
    return reads.stream().filter(read -> read.timeS() >= fromS && read.timeS() < toS).toList();
  }

  List<Crossing> crossings() {
    return watcher().accept("R", reads, 1e6);
  }

  private static void addRay(double[] field, double x, double y, double down, double strength) {
    double rangeM = Math.sqrt(x * x + y * y + down * down);
    double cos = Math.max(0.2, (0.5 * x + 0.866 * down) / rangeM);
    double angle = -2 * Math.PI * rangeM / WAVELENGTH_M;
    field[0] += strength * cos * cos / rangeM * Math.cos(angle);
    field[1] += strength * cos * cos / rangeM * Math.sin(angle);
  }
}
