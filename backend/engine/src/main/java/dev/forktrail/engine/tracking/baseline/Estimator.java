package dev.forktrail.engine.tracking.baseline;

import dev.forktrail.engine.snapshot.Snapshotted;
import java.util.Optional;

/** Follows one forklift. */
interface Estimator extends Snapshotted {
  /** Takes ranges in time order. */
  void add(Sphere range);

  /** The place at the time of the last range; empty while the ranges do not tell. */
  Optional<Estimate> estimate();
}
