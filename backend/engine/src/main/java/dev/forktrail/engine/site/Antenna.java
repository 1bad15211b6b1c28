package dev.forktrail.engine.site;

/**
 * An antenna of a gate.
 *
 * @param port the reader's antenna port, from 1
 * @param tiltRad how far an overhead antenna leans from straight down toward the inside
 */
public record Antenna(int port, Mount mount, double heightM, double tiltRad) {
  public enum Mount {
    /** Over the middle of the doorway. */
    OVERHEAD,
    /** On a door post, looking across the lane. */
    SIDE
  }

  /** The usual mounting: 4.5 m high and tilted by 30 degrees. */
  public static Antenna overhead(int port) {
    return new Antenna(port, Mount.OVERHEAD, 4.5, Math.PI / 6);
  }
}
