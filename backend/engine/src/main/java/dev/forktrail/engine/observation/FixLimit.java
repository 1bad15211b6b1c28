package dev.forktrail.engine.observation;

/** What a fix from another system may say, in metres, however it arrives. */
public enum FixLimit {
  COORDINATE(-100_000, 100_000),
  HEIGHT(0, 100),
  /** Noise can take a short range below zero. */
  RANGE(-5, 1000),
  DEVIATION(0.001, 100);

  private final double leastM;
  private final double mostM;

  FixLimit(double leastM, double mostM) {
    this.leastM = leastM;
    this.mostM = mostM;
  }

  public boolean allows(double valueM) {
    return valueM >= leastM && valueM <= mostM;
  }

  /** Such as "0.001 to 100 m". */
  public String inWords() {
    return (leastM + " to " + mostM + " m").replace(".0 ", " ");
  }
}
