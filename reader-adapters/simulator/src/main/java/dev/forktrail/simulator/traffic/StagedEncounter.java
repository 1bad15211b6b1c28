package dev.forktrail.simulator.traffic;

/** What two forklifts were told to act out. Only their paths say how close it came. */
public record StagedEncounter(Kind kind, String one, String other, double startS, double endS) {
  public enum Kind {
    HEAD_ON_BRAKING,
    HEAD_ON_SWERVING,
    CROSSING_BRAKING,
    CROSSING_BEHIND,
    FOLLOWING_BRAKING,
    FOLLOWING_SWERVING,
    PASSING,
    SIDE_BY_SIDE,
    ACROSS_A_RACK;

    /** Whether it only looks like a conflict. */
    public boolean isDecoy() {
      return this == PASSING || this == SIDE_BY_SIDE || this == ACROSS_A_RACK;
    }
  }
}
