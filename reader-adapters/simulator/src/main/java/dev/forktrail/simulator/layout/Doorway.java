package dev.forktrail.simulator.layout;

/** A gate in an east-west wall. Driving north is IN. */
public record Doorway(String id, Vec position, String insideZone, String outsideZone) {
  public static final double WIDTH_M = 5;
  public static final double OVERHEAD_HEIGHT_M = 4.5;
  public static final double OVERHEAD_TILT_RAD = Math.PI / 6;
  public static final double SIDE_HEIGHT_M = 3;

  /** The output of its reader on which a dock has its stack light. */
  public static final int STACK_LIGHT_PORT = 1;
}
