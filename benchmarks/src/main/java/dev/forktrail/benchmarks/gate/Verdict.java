package dev.forktrail.benchmarks.gate;

import dev.forktrail.engine.event.Action;
import dev.forktrail.engine.event.Crossing;
import java.util.Locale;

/** A crossing, and when the engine gave it. */
record Verdict(Crossing crossing, double givenS) {
  boolean isFirm() {
    return crossing.action() != Action.UNCERTAIN;
  }

  String describe() {
    return String.format(
        Locale.ROOT,
        "%s at %.1f s, %s with %s, confidence %.3f",
        crossing.action(),
        crossing.timeS(),
        crossing.forklift() == null ? "no forklift" : crossing.forklift(),
        crossing.tags(),
        crossing.confidence());
  }
}
