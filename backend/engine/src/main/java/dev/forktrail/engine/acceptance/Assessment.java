package dev.forktrail.engine.acceptance;

import dev.forktrail.engine.site.Antenna;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the test drives show of a gate. The sign and the lean count only if it has passed.
 *
 * @param reason why it has this outcome, and what to do next
 * @param leansOutward the overhead antenna leans toward the gate's outside zone
 * @param limits absent unless it has passed
 */
public record Assessment(
    Outcome outcome,
    String reason,
    Phase phase,
    boolean leansOutward,
    List<DriveResult> drives,
    @Nullable Limits limits,
    List<Advice> advice) {
  public enum Outcome {
    PASSED,
    TOO_FEW,
    /** Some drives show the opposite of others. */
    CONTRADICTORY,
    /** The gate cannot tell the direction well enough. */
    UNCLEAR
  }

  /** How the reader's phase moves as distance grows. */
  public enum Phase {
    FALLS,
    RISES,
    /** The reader gives none, or too little to use. */
    ABSENT
  }

  public Assessment {
    drives = List.copyOf(drives);
    advice = List.copyOf(advice);
  }

  /** The antennas with the lean that was found. */
  public List<Antenna> leaning(List<Antenna> antennas) {
    return Bench.leaning(antennas, leansOutward);
  }
}
