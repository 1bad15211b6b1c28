package dev.forktrail.engine.conduct;

import dev.forktrail.engine.math.FastMath;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** Knows which way is up for a phone at any angle, and whether the phone has sat still lately. */
final class Cradle implements Snapshotted {
  /** A shorter mean would take a change of speed for a tilt. */
  private static final double GRAVITY_MEMORY_S = 20;

  private static final double SEATED_AFTER_S = 3;
  private static final double TILT_MEMORY_S = 1;

  /** A forklift turns about the vertical, and never pitches or rolls this far. */
  private static final double HANDLED_RAD = 0.3;

  private static final double SAG_MEMORY_S = 0.5;

  /** A phone that is tipped by 40° feels this much less gravity along the old vertical. */
  private static final double HANDLED_SAG_MPS2 = 2.3;

  /** One bump, however hard, must not look like lasting sag. */
  private static final double MOST_SAG_MPS2 = 5;

  private Vector gravity = Vector.ZERO;
  private Vector tiltRad = Vector.ZERO;
  private double sagMps2;
  private double stillS;

  Vector up() {
    return gravity.unit();
  }

  double verticalMps2(Vector felt) {
    return felt.dot(up()) - gravity.length();
  }

  boolean isSeated() {
    return stillS >= SEATED_AFTER_S;
  }

  void unseat() {
    stillS = 0;
    sagMps2 = 0;
    tiltRad = Vector.ZERO;
  }

  /** This is how a phone being picked up shows on the gyroscope. */
  void turn(Vector radPerS, double stepS) {
    tiltRad = tiltRad.towards(Vector.ZERO, stepS / TILT_MEMORY_S).plus(radPerS.across(up()), stepS);
    if (tiltRad.length() > HANDLED_RAD) {
      unseat();
    }
  }

  /** And this is how it shows without one. A jolt teaches nothing about gravity. */
  void feel(Vector felt, double stepS, boolean jolted) {
    if (!jolted) {
      stillS = Math.min(stillS + stepS, GRAVITY_MEMORY_S);
      gravity = gravity.towards(felt, stepS / stillS);
    }
    double vertical = FastMath.clamp(verticalMps2(felt), -MOST_SAG_MPS2, MOST_SAG_MPS2);
    sagMps2 += (vertical - sagMps2) * stepS / SAG_MEMORY_S;
    if (Math.abs(sagMps2) > HANDLED_SAG_MPS2) {
      unseat();
    }
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    gravity.writeTo(out);
    tiltRad.writeTo(out);
    Drafts.writeNumbers(out, sagMps2, stillS);
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    gravity = Vector.read(in);
    tiltRad = Vector.read(in);
    sagMps2 = in.readDouble();
    stillS = in.readDouble();
  }
}
