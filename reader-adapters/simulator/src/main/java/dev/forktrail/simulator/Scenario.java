package dev.forktrail.simulator;

import dev.forktrail.simulator.radio.Band;

/**
 * What to simulate. The same scenario always gives the same warehouse, traffic and radio.
 *
 * @param manoeuvres staged trips at the gates, without phones, in place of the warehouse's work
 * @param encountersPerHour staged near misses and decoys, mixed into the work; the fleet may have
 *     time for fewer
 */
public record Scenario(
    long seed, int forklifts, int gates, Band band, boolean manoeuvres, int encountersPerHour) {
  public static final Scenario DEFAULT = new Scenario(1, 12, 6, Band.ETSI);
  private static final int MOST_FORKLIFTS = 5000;
  private static final int MOST_GATES = 1000;

  public Scenario {
    requireCount("forklifts", forklifts, MOST_FORKLIFTS);
    requireCount("gates", gates, MOST_GATES);
    if (encountersPerHour < 0) {
      throw new SimulationException(
          "The number of encounters an hour must be 0 or more, not " + encountersPerHour + ".");
    }
    if (encountersPerHour > 0 && (manoeuvres || forklifts < 2)) {
      throw new SimulationException(
          "Staged encounters need two forklifts or more, and do not go with manoeuvres.");
    }
  }

  public Scenario(long seed, int forklifts, int gates, Band band, boolean manoeuvres) {
    this(seed, forklifts, gates, band, manoeuvres, 0);
  }

  public Scenario(long seed, int forklifts, int gates, Band band) {
    this(seed, forklifts, gates, band, false);
  }

  public Scenario withEncounters(int perHour) {
    return new Scenario(seed, forklifts, gates, band, manoeuvres, perHour);
  }

  private static void requireCount(String what, int count, int most) {
    if (count < 1 || count > most) {
      throw new SimulationException(
          "The number of " + what + " must be from 1 to " + most + ", not " + count + ".");
    }
  }
}
