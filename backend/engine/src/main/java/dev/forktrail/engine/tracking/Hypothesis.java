package dev.forktrail.engine.tracking;

import dev.forktrail.engine.math.FastMath;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/**
 * One account of where a forklift is: a Kalman filter for each manner of one motion model, mixed as
 * interacting multiple models.
 */
final class Hypothesis implements Snapshotted {
  /** Evidence that may be weighed against any filter. */
  interface Evidence {
    /** Updates the state, and returns the likelihood. The manner's share is for averages. */
    double update(Gaussian state, Motion motion, double share);
  }

  private static final double FIRST_SPEED_SD_MPS = 1.2;

  private static final double SCALE_DRIFT_PER_ROOT_S = 6.4e-05;

  final Motion motion;
  final Gaussian[] filters;

  /** By link, the running share of its ranges that took a detour. */
  final double[] blockedShares = new double[State.LINKS];

  /** The last place on free floor that the mean could drive to. */
  final double[] footing = {Double.NaN, Double.NaN};

  double logWeight;

  private final double[] shares;
  private final Gaussian merged;
  private final Gaussian part = new Gaussian(4);
  private final double[] velocity = new double[6];

  Hypothesis(Motion motion) {
    this.motion = motion;
    filters = new Gaussian[motion.manners()];
    Arrays.setAll(filters, unused -> new Gaussian(motion.stateSize()));
    shares = new double[filters.length];
    Arrays.fill(shares, 1.0 / shares.length);
    Arrays.fill(blockedShares, Double.NaN);
    merged = new Gaussian(motion.stateSize());
  }

  /** A forklift at a place, whose motion is unknown. */
  static Hypothesis at(double x, double y, double varianceM2, PhoneBias bias) {
    var fresh = new Hypothesis(FreeMotion.INSTANCE);
    for (int manner = 0; manner < fresh.filters.length; manner++) {
      Gaussian state = fresh.filters[manner];
      double speedSd = FIRST_SPEED_SD_MPS * manner * manner / 4;
      state.reset(State.X, x, varianceM2);
      state.reset(State.Y, y, varianceM2);
      state.reset(State.VX, 0, speedSd * speedSd);
      state.reset(State.VY, 0, speedSd * speedSd);
      bias.putInto(state);
      for (int link = 0; link < State.LINKS; link++) {
        state.reset(State.FIRST_LINK + link, 0, 1);
      }
    }
    return fresh;
  }

  /** The same account under the other motion model. */
  Hypothesis as(Motion other) {
    var copy = new Hypothesis(other);
    Gaussian source = merge();
    motion.velocity(source, velocity);
    for (Gaussian state : copy.filters) {
      state.copyFrom(source);
      toVelocity(state);
      if (other instanceof SteeredMotion) {
        SteeredMotion.steer(state);
      }
    }
    System.arraycopy(blockedShares, 0, copy.blockedShares, 0, State.LINKS);
    System.arraycopy(footing, 0, copy.footing, 0, footing.length);
    return copy;
  }

  /** The mirror image, with free motion, across a line that is so far behind it along a normal. */
  Hypothesis mirrored(double east, double north, double behindM) {
    Hypothesis image = as(FreeMotion.INSTANCE);
    for (Gaussian state : image.filters) {
      for (int first = State.X; first <= State.VX; first += State.VX) {
        double outward = east * state.mean[first] + north * state.mean[first + 1];
        double beyond = first == State.X ? behindM : outward;
        state.mean[first] -= 2 * beyond * east;
        state.mean[first + 1] -= 2 * beyond * north;
        state.transformErrors(
            first,
            first + 1,
            1 - 2 * east * east,
            -2 * east * north,
            -2 * east * north,
            1 - 2 * north * north);
      }
    }
    Arrays.fill(image.blockedShares, Double.NaN);
    return image;
  }

  void predict(Travel travel, double offsetDriftM2PerS, Projection scratch) {
    double changed = 1 - FastMath.exp(-motion.changesPerS() * travel.stepS());
    merge();
    double total = 0;
    for (int manner = 0; manner < filters.length; manner++) {
      double arrived = changed / filters.length;
      double share = shares[manner] * (1 - changed) + arrived;
      Gaussian state = filters[manner];
      state.blend(merged, arrived / share);
      double fit = motion.predict(state, manner, travel, scratch);
      state.addCovariance(State.OFFSET, State.OFFSET, offsetDriftM2PerS * travel.stepS());
      state.addCovariance(
          State.SCALE,
          State.SCALE,
          SCALE_DRIFT_PER_ROOT_S * SCALE_DRIFT_PER_ROOT_S * travel.stepS());
      shares[manner] = share * fit;
      total += shares[manner];
    }
    normalise(total);
  }

  /** The exponents say how far the evidence counts among manners, and among hypotheses. */
  void weigh(Evidence evidence, double mannerExponent, double exponent) {
    double likelihood = 0;
    double total = 0;
    for (int manner = 0; manner < filters.length; manner++) {
      double own = evidence.update(filters[manner], motion, shares[manner]);
      likelihood += shares[manner] * own;
      shares[manner] *= FastMath.exp(mannerExponent * FastMath.log(own));
      total += shares[manner];
    }
    normalise(total);
    logWeight += exponent * FastMath.log(likelihood);
  }

  double mean(int state) {
    double sum = 0;
    for (int manner = 0; manner < filters.length; manner++) {
      sum += shares[manner] * filters[manner].mean[state];
    }
    return sum;
  }

  double distanceM(double x, double y) {
    return FastMath.length(mean(State.X) - x, mean(State.Y) - y);
  }

  /** Mixes this account into an estimate that holds so much weight already. */
  void mixInto(Estimate estimate, double weight, double weightSoFar) {
    double total = weightSoFar;
    for (int manner = 0; manner < filters.length; manner++) {
      double own = weight * shares[manner] + Double.MIN_NORMAL;
      motion.velocity(filters[manner], velocity);
      part.copyFrom(filters[manner]);
      toVelocity(part);
      if (total == 0) {
        estimate.state.copyFrom(part);
      } else {
        estimate.state.blend(part, own / (total + own));
      }
      total += own;
    }
  }

  /** All manners as one Gaussian, valid until the next call. */
  Gaussian merge() {
    merged.copyFrom(filters[0]);
    double total = shares[0];
    for (int manner = 1; manner < filters.length; manner++) {
      total += shares[manner];
      merged.blend(filters[manner], shares[manner] / total);
    }
    return merged;
  }

  private void toVelocity(Gaussian state) {
    state.mean[State.VX] = velocity[0];
    state.mean[State.VY] = velocity[1];
    state.transformErrors(State.VX, State.VY, velocity[2], velocity[3], velocity[4], velocity[5]);
  }

  private void normalise(double total) {
    for (int manner = 0; manner < shares.length; manner++) {
      shares[manner] = Math.max(1e-12, shares[manner] / total);
    }
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    out.writeDouble(logWeight);
    for (double[] values : List.of(shares, blockedShares, footing)) {
      Doubles.write(out, values);
    }
    for (Gaussian state : filters) {
      state.writeTo(out);
    }
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    logWeight = in.readDouble();
    for (double[] values : List.of(shares, blockedShares, footing)) {
      Doubles.read(in, values);
    }
    for (Gaussian state : filters) {
      state.readFrom(in);
    }
  }
}
