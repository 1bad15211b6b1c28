package dev.forktrail.engine.event;

/** How a gate did on one pass, by its photocells. */
public record PassJudged(double timeS, String gate, Outcome outcome) implements Event {
  public enum Outcome {
    RIGHT,
    REVERSED,
    UNCERTAIN,
    /** A vehicle went through, and the gate reported nothing. */
    MISSED,
    /** The gate reported IN or OUT, and no vehicle went through. */
    INVENTED
  }
}
