package dev.forktrail.simulator.reader;

/** Whose reader is played. Each has a power table of its own. */
public enum Make {
  /** A Speedway R420. */
  IMPINJ(Bytes.IMPINJ, 2001002, "5.14.0.240", 81, 25),
  IMPINJ_R700(Bytes.IMPINJ, 2001052, "8.2.0.240", 93, 25),
  /** An FX9600. */
  ZEBRA(Bytes.ZEBRA, 96004, "3.32.37", 201, 10),
  /** LLRP 1.0.1 without extensions, under the enterprise number that is reserved for examples. */
  PLAIN(32473, 1, "1.0", 21, 100);

  final int vendor;
  final int model;
  final String firmware;
  final int powerLevels;
  private final int powerStepCentiDb;

  Make(int vendor, int model, String firmware, int powerLevels, int powerStepCentiDb) {
    this.vendor = vendor;
    this.model = model;
    this.firmware = firmware;
    this.powerLevels = powerLevels;
    this.powerStepCentiDb = powerStepCentiDb;
  }

  int powerCentiDbm(int index) {
    return 1000 + powerStepCentiDb * (index - 1);
  }
}
