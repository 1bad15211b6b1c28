package dev.forktrail.recording.gate;

import dev.forktrail.engine.gate.CrossingDetector;
import dev.forktrail.engine.gate.GateWatcher;
import dev.forktrail.engine.gate.slope.SlopeRule;

/** The ways to classify a recording. */
public enum GateMethod {
  /** Phase and RSSI in one decision, as the server does it. */
  FUSED,
  /** The published slope rule, as a baseline. */
  SLOPE;

  CrossingDetector newDetector() {
    return this == FUSED ? new GateWatcher() : new SlopeRule();
  }
}
