package dev.forktrail.simulator.radio;

/** Receives what the devices measure. Gates and forklifts are given by index; times are true. */
public interface Measurements {
  /**
   * One reply of a tag, at full power at a gate and at {@link ForkRadio#POWER_DBM} on a forklift.
   *
   * @param channel the position in the reader's table, from 1
   * @param marginDb how much weaker the reader could have sent and still woken the tag
   */
  record Read(
      double timeS,
      int antenna,
      String epc,
      double rssiDbm,
      double phaseRad,
      int channel,
      int frequencyKhz,
      double marginDb) {}

  /** One burst of eight FTM exchanges. It failed if none was successful. */
  record Ranging(
      double timeS, String bssid, int successful, double rangeM, double stdM, int rssiDbm) {}

  /** One access point heard in a scan. */
  record Beacon(double timeS, String bssid, int rssiDbm, int frequencyMhz) {}

  /** Acceleration with gravity (m/s²) and rotation (rad/s), on the phone's axes. */
  record Motion(double timeS, Vec3 acceleration, Vec3 rotation) {}

  /** The part that gates report to. */
  interface Reads {
    void read(int gate, Read read);
  }

  void read(int gate, Read read);

  /** A reply to a forklift's own reader. */
  default void forkRead(int forklift, Read read) {}

  void ranging(int forklift, Ranging ranging);

  void beacon(int forklift, Beacon beacon);

  void motion(int forklift, Motion motion);
}
