package dev.forktrail.engine.observation;

import java.util.List;

/**
 * A fork sensor or a driver says that the forks took up or put down a load.
 *
 * @param ssccs what the driver scanned; empty from a sensor, and then unloading means everything
 */
public record LoadChange(double timeS, boolean loaded, List<String> ssccs) implements Observation {
  public LoadChange {
    ssccs = List.copyOf(ssccs);
  }
}
