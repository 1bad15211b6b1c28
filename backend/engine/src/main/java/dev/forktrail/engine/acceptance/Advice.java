package dev.forktrail.engine.acceptance;

/** Something to do or to know about a gate, with the evidence for it. */
public record Advice(Topic topic, boolean needed, String action, String reason) {
  public enum Topic {
    TILT,
    POWER,
    STRAYS,
    TAGS,
    PHASE
  }
}
