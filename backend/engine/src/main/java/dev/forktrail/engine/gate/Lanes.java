package dev.forktrail.engine.gate;

import dev.forktrail.engine.site.Antenna;
import java.util.List;

/** The routes through a doorway. They take milliseconds to work out, so like gates share them. */
record Lanes(List<Route> ofForklifts, List<Route> ofLoads, List<Route> ofOtherTags) {
  /** All that the routes depend on. */
  record Shape(List<Antenna> antennas, double widthM) {}

  static Lanes of(Shape shape) {
    return new Lanes(
        Route.ofForklifts(shape.antennas, shape.widthM),
        Route.ofLoads(shape.antennas, shape.widthM),
        Route.ofOtherTags(shape.antennas, shape.widthM));
  }
}
