package dev.forktrail.simulator;

/** Runs a live simulation's world through its first stretch, before the devices are switched on. */
public interface Prelude {
  /**
   * Whoever plays the world must also tell the server of the stock.
   *
   * @param siteJson the site model, as the simulation will then enter it
   */
  void play(SteppedWorld world, String siteJson);
}
