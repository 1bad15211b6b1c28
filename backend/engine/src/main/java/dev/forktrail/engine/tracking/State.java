package dev.forktrail.engine.tracking;

/** Where each quantity is in a filter's state. */
final class State {
  static final int X = 0;
  static final int Y = 1;

  /** In free motion. */
  static final int VX = 2;

  static final int VY = 3;

  /** In steered motion, in the same two places. The speed is signed. */
  static final int SPEED = 2;

  static final int HEADING = 3;

  /** The phone reads offset + scale × distance too long. */
  static final int OFFSET = 4;

  static final int SCALE = 5;

  /** The lasting error of each link to an access point, in standard deviations. */
  static final int FIRST_LINK = 6;

  static final int LINKS = 10;
  static final int FREE_SIZE = FIRST_LINK + LINKS;

  static final int GYRO_BIAS = FREE_SIZE;
  static final int ACCELERATION_BIAS = FREE_SIZE + 1;

  /** The vehicle's forward direction on the phone's two level axes. */
  static final int MOUNT_U = FREE_SIZE + 2;

  static final int MOUNT_V = FREE_SIZE + 3;
  static final int STEERED_SIZE = FREE_SIZE + 4;

  private State() {}
}
