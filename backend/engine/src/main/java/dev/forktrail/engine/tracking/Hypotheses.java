package dev.forktrail.engine.tracking;

import dev.forktrail.engine.math.FastMath;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The rival accounts of one forklift. One with free motion is always kept, so that the ranges can
 * overrule a gyroscope or a phone that is not fixed to the vehicle.
 */
final class Hypotheses implements Snapshotted {
  private static final int MOST = 5;
  private static final double DROP_LOG_ODDS = 14;
  private static final double RESERVE_LOG_ODDS = 12;
  private static final double SAME_PLACE_M = 1;
  private static final double RESERVE_STRAY_M = 4;

  private static final double STEERABLE_MPS = 0.71;
  private static final double STEERABLE_SPREAD = 0.81;
  private static final double STEERED_LOG_ODDS = 2.2;
  private static final double STEERED_LOG_ODDS_PER_M = 0.32;
  private static final double SAME_COURSE_SINE = 0.5;

  private final List<Hypothesis> all = new ArrayList<>();
  private final Estimate scratch = new Estimate();

  List<Hypothesis> all() {
    return all;
  }

  Hypothesis best() {
    Hypothesis best = all.get(0);
    for (int i = 1; i < all.size(); i++) {
      best = all.get(i).logWeight > best.logWeight ? all.get(i) : best;
    }
    return best;
  }

  /** Adds a rival with these log odds against the best. */
  void add(Hypothesis rival, double logOdds) {
    rival.logWeight = logOdds + (all.isEmpty() ? 0 : best().logWeight);
    all.add(rival);
  }

  boolean anyWithin(double x, double y, double distanceM) {
    return all.stream().anyMatch(one -> one.distanceM(x, y) < distanceM);
  }

  /** Fills the estimate with the mixture of all accounts. */
  Estimate mix(Estimate estimate) {
    double top = best().logWeight;
    double total = 0;
    for (int i = 0; i < all.size(); i++) {
      double weight = FastMath.exp(all.get(i).logWeight - top);
      if (weight > 1e-3) {
        all.get(i).mixInto(estimate, weight, total);
        total += weight;
      }
    }
    return estimate;
  }

  /** Drops hopeless accounts and twins, and keeps the free one in reserve. */
  void tidy(boolean hasGyro) {
    all.sort(Comparator.comparingDouble(one -> -one.logWeight));
    Hypothesis best = all.get(0);
    double top = best.logWeight;
    Hypothesis reserve =
        all.stream().filter(one -> one.motion instanceof FreeMotion).findFirst().orElseThrow();
    if (best.motion instanceof SteeredMotion
        && (!hasGyro
            || (reserve.logWeight < top - RESERVE_LOG_ODDS
                && reserve.distanceM(best.mean(State.X), best.mean(State.Y)) > RESERVE_STRAY_M))) {
      reserve = best.as(FreeMotion.INSTANCE);
      reserve.logWeight = hasGyro ? top - RESERVE_LOG_ODDS : top;
      all.add(0, reserve);
    }
    reserve.logWeight = Math.max(reserve.logWeight, top - RESERVE_LOG_ODDS);
    List<Hypothesis> kept = new ArrayList<>(List.of(reserve));
    for (Hypothesis one : all) {
      boolean usable = hasGyro || one.motion instanceof FreeMotion;
      if (usable
          && kept.size() < MOST
          && one.logWeight > top - DROP_LOG_ODDS
          && kept.stream().noneMatch(other -> areTwins(one, other))) {
        kept.add(one);
      }
    }
    all.clear();
    all.addAll(kept);
    all.forEach(one -> one.logWeight -= top);
  }

  /**
   * Free motion can follow the ranges' errors too, so a steered account that keeps up is better.
   */
  void favourSteered(double travelM) {
    all.forEach(
        one ->
            one.logWeight +=
                one.motion instanceof SteeredMotion ? STEERED_LOG_ODDS_PER_M * travelM : 0);
  }

  /** The gyroscope gives turns but no heading, so a steered account starts from a free course. */
  void trySteering(PhoneBias phone) {
    Hypothesis best = best();
    if (best.motion instanceof SteeredMotion) {
      return;
    }
    best.mixInto(scratch, 1, 0);
    double speedMps = scratch.speedMps();
    if (speedMps > STEERABLE_MPS
        && Math.sqrt(scratch.velocitySpreadM2PerS2()) < STEERABLE_SPREAD * speedMps) {
      Hypothesis steered = best.as(SteeredMotion.INSTANCE);
      Arrays.stream(steered.filters).forEach(phone::putMountInto);
      all.removeIf(
          other ->
              areTwins(steered, other) && other.logWeight < best.logWeight - 2 * STEERED_LOG_ODDS);
      if (all.stream().noneMatch(other -> areTwins(steered, other))) {
        add(steered, -STEERED_LOG_ODDS);
      }
    }
  }

  private static boolean areTwins(Hypothesis one, Hypothesis other) {
    return one.motion.equals(other.motion)
        && one.distanceM(other.mean(State.X), other.mean(State.Y)) < SAME_PLACE_M
        && (one.motion instanceof FreeMotion
            || Math.abs(FastMath.sin(one.mean(State.HEADING) - other.mean(State.HEADING)))
                < SAME_COURSE_SINE);
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    out.writeByte(all.size());
    for (Hypothesis one : all) {
      out.writeBoolean(one.motion instanceof SteeredMotion);
      one.writeTo(out);
    }
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    for (int left = in.readByte(); left > 0; left--) {
      var one = new Hypothesis(in.readBoolean() ? SteeredMotion.INSTANCE : FreeMotion.INSTANCE);
      one.readFrom(in);
      all.add(one);
    }
  }
}
