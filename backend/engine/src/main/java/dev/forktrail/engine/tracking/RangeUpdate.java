package dev.forktrail.engine.tracking;

import dev.forktrail.engine.math.FastMath;

/**
 * The filter's step for one range: each particle's weight, and its own estimate of the phone's
 * bias.
 *
 * @param aheadS the time from the particles' state to the range
 * @param rangeM without the access point's bias
 * @param exponent how many independent ranges this one counts as
 */
record RangeUpdate(
    Anchor anchor,
    double heightM,
    double aheadS,
    double rangeM,
    RangeErrorModel model,
    double exponent,
    BiasCovariance.Gain gain) {

  /** How likely the path was direct, and the mean error and its square if it was. */
  record Fit(double directShare, double errorM, double squaredErrorM2) {}

  Fit applyTo(Particles particles) {
    double total = 0;
    double direct = Double.MIN_NORMAL;
    double errors = 0;
    double squares = 0;
    for (int i = 0; i < Particles.COUNT; i++) {
      double aheadM = particles.speedMps[i] * aheadS;
      double distanceM =
          anchor.distanceM(
              particles.x[i] + aheadM * particles.axisX[i],
              particles.y[i] + aheadM * particles.axisY[i],
              heightM);
      double errorM = rangeM - distanceM - particles.offsetM[i] - particles.scale[i] * distanceM;
      double directDensity = model.directDensity(errorM);
      double density = directDensity + model.otherDensity(errorM);
      double directShare = directDensity / density;
      double weight = particles.weight[i] * FastMath.exp(exponent * FastMath.log(density));
      particles.weight[i] = (float) weight;
      particles.offsetM[i] += (float) (gain.offset() * directShare * errorM);
      particles.scale[i] += (float) (gain.scalePerM() * directShare * errorM);
      total += weight;
      direct += weight * directShare;
      errors += weight * directShare * errorM;
      squares += weight * directShare * errorM * errorM;
    }
    return new Fit(direct / total, errors / direct, squares / direct);
  }
}
