package dev.forktrail.simulator.traffic;

import java.util.Locale;

/** What a driver does at a gate. */
public enum Manoeuvre {
  ORDINARY,
  STOP,
  REVERSE,
  NOSE_TO_TAIL,
  MEETING,
  HAND_TRUCK,
  ABORTED,
  DRIVE_BY;

  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
