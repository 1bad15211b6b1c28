package dev.forktrail.engine.event;

import dev.forktrail.engine.health.HealthProblem;

/** A device's problem began or ended, or its cause or evidence changed meanwhile. */
public record HealthChanged(double timeS, Phase phase, HealthProblem problem) implements Event {
  public enum Phase {
    BEGAN,
    UPDATED,
    ENDED
  }
}
