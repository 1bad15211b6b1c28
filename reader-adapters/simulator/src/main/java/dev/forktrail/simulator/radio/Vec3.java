package dev.forktrail.simulator.radio;

import dev.forktrail.simulator.layout.Vec;
import java.util.SplittableRandom;

/** A place or direction in space. */
public record Vec3(double x, double y, double z) {
  static Vec3 of(Vec floor, double heightM) {
    return new Vec3(floor.x(), floor.y(), heightM);
  }

  static Vec3 gaussian(SplittableRandom random, double deviation) {
    return new Vec3(
        deviation * random.nextGaussian(),
        deviation * random.nextGaussian(),
        deviation * random.nextGaussian());
  }

  Vec3 plus(Vec3 other, double times) {
    return new Vec3(x + other.x * times, y + other.y * times, z + other.z * times);
  }

  double dot(Vec3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  Vec3 cross(Vec3 other) {
    return new Vec3(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  double distanceTo(Vec3 other) {
    Vec3 gap = plus(other, -1);
    return Math.sqrt(gap.dot(gap));
  }

  Vec3 unit() {
    double length = Math.sqrt(dot(this));
    return new Vec3(x / length, y / length, z / length);
  }
}
