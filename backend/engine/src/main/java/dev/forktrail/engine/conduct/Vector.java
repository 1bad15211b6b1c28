package dev.forktrail.engine.conduct;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** A vector on the phone's axes. */
record Vector(double x, double y, double z) {
  static final Vector ZERO = new Vector(0, 0, 0);

  Vector plus(Vector other, double factor) {
    return new Vector(x + factor * other.x, y + factor * other.y, z + factor * other.z);
  }

  /** Moves a share of the way, as a running mean does. */
  Vector towards(Vector target, double share) {
    return plus(target.plus(this, -1), share);
  }

  double dot(Vector other) {
    return x * other.x + y * other.y + z * other.z;
  }

  double length() {
    return Math.sqrt(dot(this));
  }

  /** Zero stays zero. */
  Vector unit() {
    return ZERO.plus(this, 1 / Math.max(length(), 1e-9));
  }

  /** What is left without the part along a unit vector. */
  Vector across(Vector unit) {
    return plus(unit, -dot(unit));
  }

  void writeTo(DataOutput out) throws IOException {
    Drafts.writeNumbers(out, x, y, z);
  }

  static Vector read(DataInput in) throws IOException {
    return new Vector(in.readDouble(), in.readDouble(), in.readDouble());
  }
}
