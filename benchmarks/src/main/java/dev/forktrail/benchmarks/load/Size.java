package dev.forktrail.benchmarks.load;

import dev.forktrail.simulator.CrowdedWorld;
import dev.forktrail.simulator.Scenario;
import dev.forktrail.simulator.radio.Band;
import java.util.Locale;

/** How much load to offer. */
record Size(int forklifts, int gates, int readsPerS) {
  static final Band BAND = Scenario.DEFAULT.band();

  /** A little is added to the rate, so that chance does not leave a run below it. */
  CrowdedWorld newWorld() {
    return new CrowdedWorld(new Scenario(1, forklifts, gates, BAND), 1.005 * readsPerS / gates);
  }

  /** Gates and reads shrink with the fleet. */
  Size scaledTo(int fleet) {
    double share = fleet / (double) forklifts;
    int fewerGates = (int) Math.max(1, Math.round(share * gates));
    return new Size(fleet, fewerGates, (int) ((long) readsPerS * fewerGates / gates));
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT, "%d forklifts, %d gates, %,d reads a second", forklifts, gates, readsPerS);
  }
}
