package dev.forktrail.simulator.layout;

/** A place or direction on the floor, in metres east and north. */
public record Vec(double x, double y) {
  public Vec plus(Vec other, double times) {
    return new Vec(x + other.x * times, y + other.y * times);
  }

  public double distanceTo(Vec other) {
    return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
  }

  public Vec directionTo(Vec other) {
    double length = distanceTo(other);
    return new Vec((other.x - x) / length, (other.y - y) / length);
  }

  public double dot(Vec other) {
    return x * other.x + y * other.y;
  }

  /** This direction, turned a quarter clockwise. */
  public Vec right() {
    return new Vec(y, -x);
  }
}
