package dev.forktrail.engine.tracking;

/**
 * One step of time, with what the motion sensors felt in it.
 *
 * @param yawRad the anticlockwise turn; NaN without a gyroscope
 * @param pushUMps the change of velocity along the phone's first level axis; 0 when unknown
 * @param pushVarianceM2PerS2 the noise of each push, from vibration
 * @param tiltVarianceM2PerS4 how much the error of the level may have changed, as acceleration
 * @param quiet the sensors felt neither a turn nor the shaking of a drive
 */
record Travel(
    double stepS,
    double yawRad,
    double pushUMps,
    double pushVMps,
    double pushVarianceM2PerS2,
    double tiltVarianceM2PerS4,
    boolean quiet) {
  boolean hasGyro() {
    return !Double.isNaN(yawRad);
  }

  Travel part(int parts) {
    return new Travel(
        stepS / parts,
        yawRad / parts,
        pushUMps / parts,
        pushVMps / parts,
        pushVarianceM2PerS2 / parts,
        tiltVarianceM2PerS4 / parts,
        quiet);
  }
}
