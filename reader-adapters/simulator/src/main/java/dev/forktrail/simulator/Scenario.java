package dev.forktrail.simulator;

import dev.forktrail.simulator.radio.Band;

/**
 * What to simulate. The same scenario always gives the same warehouse, traffic and radio.
 *
 * @param manoeuvres staged trips at the gates, without phones, in place of the warehouse's work
 */
public record Scenario(long seed, int forklifts, int gates, Band band, boolean manoeuvres) {
  public static final Scenario DEFAULT = new Scenario(1, 12, 6, Band.ETSI);
  private static final int MOST_FORKLIFTS = 5000;
  private static final int MOST_GATES = 1000;

  public Scenario {
    requireCount("forklifts", forklifts, MOST_FORKLIFTS);
    requireCount("gates", gates, MOST_GATES);
  }

  public Scenario(long seed, int forklifts, int gates, Band band) {
    this(seed, forklifts, gates, band, false);
  }

  private static void requireCount(String what, int count, int most) {
    if (count < 1 || count > most) {
      throw new SimulationException(
          "The number of " + what + " must be from 1 to " + most + ", not " + count + ".");
    }
  }
}
