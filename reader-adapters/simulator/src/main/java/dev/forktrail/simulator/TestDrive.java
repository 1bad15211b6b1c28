package dev.forktrail.simulator;

/**
 * A straight drive through a gate, as a technician asks for one.
 *
 * @param gate such as G1
 * @param forklift such as FL1
 * @param in whether it drives in, which is north
 */
public record TestDrive(String gate, String forklift, boolean in, double speedMps, boolean loaded) {
  public TestDrive {
    if (!(speedMps >= 0.3 && speedMps <= 3.5)) {
      throw new SimulationException("The speed must be from 0.3 to 3.5 m/s, not " + speedMps + ".");
    }
  }
}
