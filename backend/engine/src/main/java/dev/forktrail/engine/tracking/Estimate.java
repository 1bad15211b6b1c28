package dev.forktrail.engine.tracking;

import dev.forktrail.engine.math.FastMath;

/** Place and velocity (x, y, vx, vy) with their covariance, whatever the motion model. */
final class Estimate {
  final Gaussian state = new Gaussian(4);

  double x() {
    return state.mean[State.X];
  }

  double y() {
    return state.mean[State.Y];
  }

  double vx() {
    return state.mean[State.VX];
  }

  double vy() {
    return state.mean[State.VY];
  }

  double speedMps() {
    return FastMath.length(vx(), vy());
  }

  /** The expected squared error of the place. */
  double spreadM2() {
    return state.covariance(State.X, State.X) + state.covariance(State.Y, State.Y);
  }

  double velocitySpreadM2PerS2() {
    return state.covariance(State.VX, State.VX) + state.covariance(State.VY, State.VY);
  }

  double distanceM(double x, double y) {
    return FastMath.length(x - x(), y - y());
  }

  /** Carries it on at constant velocity. */
  void coast(double stepS) {
    for (int place = State.X; place <= State.Y; place++) {
      state.mean[place] += stepS * state.mean[place + State.VX];
      state.addError(place, place + State.VX, stepS);
    }
  }
}
