package dev.forktrail.engine.tracking;

import dev.forktrail.engine.math.FastMath;

/**
 * The density of a measurement's error as a sum of Gaussians over a floor, which can be skewed and
 * heavy-tailed and still gives a filter's update in closed form. It is reused.
 */
final class ErrorMixture {
  private static final int MOST_PARTS = 6;
  private static final double PER_ROOT_TWO_PI = 0.3989422804;

  private final double[] weights = new double[MOST_PARTS];
  private final double[] means = new double[MOST_PARTS];
  private final double[] variances = new double[MOST_PARTS];
  private final double[] densities = new double[MOST_PARTS];
  private double total;
  private int parts;
  private int directParts;
  private double floor;

  /** The results of the last {@link #fit}; see {@link Gaussian#update}. */
  double slope;

  double curvature;

  /** The chance that the error came from one of the direct parts. */
  double directShare;

  /** The floor keeps any one measurement from ruling a place out. */
  ErrorMixture clear(double floorPerM) {
    parts = 0;
    directParts = 0;
    floor = floorPerM;
    return this;
  }

  /** Direct parts come first. */
  ErrorMixture addDirect(double weight, double meanM, double varianceM2) {
    directParts++;
    return add(weight, meanM, varianceM2);
  }

  ErrorMixture add(double weight, double meanM, double varianceM2) {
    weights[parts] = weight;
    means[parts] = meanM;
    variances[parts++] = varianceM2;
    return this;
  }

  double weight(int part) {
    return weights[part];
  }

  /** The chance that the last fitted error came from this part. */
  double share(int part) {
    return densities[part] / total;
  }

  /** Returns the likelihood of an innovation whose prediction has this variance. */
  double fit(double innovationM, double priorVarianceM2) {
    total = floor;
    double direct = 0;
    double slopes = 0;
    double bends = 0;
    for (int i = 0; i < parts; i++) {
      double precision = 1 / (variances[i] + priorVarianceM2);
      double pull = (innovationM - means[i]) * precision;
      double exponent = 0.5 * pull * (innovationM - means[i]);
      densities[i] = 0;
      if (exponent < 20) {
        double density =
            weights[i] * PER_ROOT_TWO_PI * Math.sqrt(precision) * FastMath.exp(-exponent);
        densities[i] = density;
        total += density;
        direct += i < directParts ? density : 0;
        slopes += density * pull;
        bends += density * (precision - pull * pull);
      }
    }
    slope = slopes / total;
    curvature = bends / total + slope * slope;
    directShare = direct / total;
    return total;
  }
}
