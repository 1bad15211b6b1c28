package dev.forktrail.engine.gate;

import dev.forktrail.engine.site.Antenna;
import java.util.List;

/**
 * One way for a subject to lie in the beam: a line of travel, and where its tags sit. The site
 * model tells neither, so the chain weighs several.
 *
 * @param through whether the line leads through the doorway, and not past it on the inside
 * @param staggerM how far the second tag is ahead of the first
 * @param profiles by antenna
 */
record Route(double prior, boolean through, double staggerM, List<Profile> profiles) {
  private static final double FORKLIFT_TAG_M = 2.4;
  private static final double PALLET_TAG_M = 1.1;
  private static final double STACKED_TAG_M = 2.2;

  /** A tall load, or an antenna that hangs lower than the site model says. */
  private static final double CLOSE_TAG_M = 3.5;

  private static final double STAGGER_M = 0.7;
  private static final double DRIVE_BY_M = 3;

  static List<Route> ofForklifts(List<Antenna> antennas, double widthM) {
    List<Profile> lane = Profile.through(antennas, widthM, FORKLIFT_TAG_M);
    return List.of(
        new Route(0.25, true, 0, lane),
        new Route(0.25, true, STAGGER_M, lane),
        new Route(0.25, true, -STAGGER_M, lane),
        new Route(0.05, true, 0, Profile.through(antennas, widthM, PALLET_TAG_M)),
        new Route(0.05, true, 0, Profile.through(antennas, widthM, CLOSE_TAG_M)),
        new Route(0.15, false, 0, Profile.past(antennas, widthM, FORKLIFT_TAG_M, DRIVE_BY_M)));
  }

  static List<Route> ofOtherTags(List<Antenna> antennas, double widthM) {
    return List.of(
        new Route(0.45, true, 0, Profile.through(antennas, widthM, PALLET_TAG_M)),
        new Route(0.3, true, 0, Profile.through(antennas, widthM, STACKED_TAG_M)),
        new Route(0.1, true, 0, Profile.through(antennas, widthM, CLOSE_TAG_M)),
        new Route(0.15, false, 0, Profile.past(antennas, widthM, PALLET_TAG_M, DRIVE_BY_M)));
  }

  /** Where the tag sits relative to its subject. */
  double offsetM(int tag) {
    return tag % 2 == 0 ? -staggerM / 2 : staggerM / 2;
  }
}
