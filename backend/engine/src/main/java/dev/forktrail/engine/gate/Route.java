package dev.forktrail.engine.gate;

import dev.forktrail.engine.site.Antenna;
import java.util.ArrayList;
import java.util.List;

/**
 * One way for a subject to lie in the beam: a line of travel, and where its tags sit. The site
 * model tells neither, so the chain weighs several.
 *
 * @param through whether the line leads through the doorway, and not past it on the inside
 * @param firstM where the line begins
 * @param staggerM how far the second tag is ahead of the first
 * @param profiles by antenna
 */
record Route(
    double prior, boolean through, double firstM, double staggerM, List<Profile> profiles) {
  private static final double FORKLIFT_TAG_M = 2.4;
  private static final double PALLET_TAG_M = 1.1;
  private static final double STACKED_TAG_M = 2.2;
  private static final double OFF_CENTRE_M = 0.4;
  private static final double STAGGER_M = 0.7;
  private static final double DRIVE_BY_M = 3;
  private static final double HEAD_ON = 0.25;
  private static final double NEAREST_HEAD_ON_M = 0.3;

  static List<Route> ofForklifts(List<Antenna> antennas, double widthM) {
    List<Profile> middle = Profile.through(antennas, widthM, FORKLIFT_TAG_M, OFF_CENTRE_M);
    return List.of(
        lane(0.2, 0, middle),
        lane(0.2, STAGGER_M, middle),
        lane(0.2, -STAGGER_M, middle),
        lane(0.1, 0, Profile.through(antennas, widthM, STACKED_TAG_M, widthM / 4)),
        lane(0.1, 0, Profile.through(antennas, widthM, STACKED_TAG_M, -widthM / 4)),
        driveBy(Profile.past(antennas, widthM, FORKLIFT_TAG_M, DRIVE_BY_M)));
  }

  static List<Route> ofOtherTags(List<Antenna> antennas, double widthM) {
    List<Route> routes = new ArrayList<>();
    routes.add(lane(0.4, 0, Profile.through(antennas, widthM, PALLET_TAG_M, OFF_CENTRE_M)));
    routes.add(lane(0.3, 0, Profile.through(antennas, widthM, STACKED_TAG_M, -OFF_CENTRE_M)));
    routes.add(driveBy(Profile.past(antennas, widthM, PALLET_TAG_M, DRIVE_BY_M)));
    // A lone antenna may stand lower than the site model says, as on a tripod during a trial.
    if (antennas.size() == 1
        && antennas.get(0).mount() == Antenna.Mount.OVERHEAD
        && antennas.get(0).tiltRad() > 0) {
      routes.add(new Route(HEAD_ON, true, NEAREST_HEAD_ON_M, 0, List.of(Profile.headOn())));
    }
    return routes;
  }

  /** Where a load can ride: low or stacked, in either half of the doorway or past it. */
  static List<Route> ofLoads(List<Antenna> antennas, double widthM) {
    List<Route> routes = new ArrayList<>();
    for (double heightM : new double[] {PALLET_TAG_M, STACKED_TAG_M}) {
      for (double offCentreM : new double[] {0, widthM / 4, -widthM / 4}) {
        routes.add(lane(1, 0, Profile.through(antennas, widthM, heightM, offCentreM)));
      }
      routes.add(driveBy(Profile.past(antennas, widthM, heightM, DRIVE_BY_M)));
    }
    return routes;
  }

  boolean headOn() {
    return firstM > 0;
  }

  boolean contains(double positionM) {
    return positionM >= firstM && positionM < Profile.LAST_M;
  }

  /** The chance that a subject which goes on from here with this heading is heard no more. */
  double unheard(double positionM, double heading) {
    return profiles.get(0).unheard(positionM, heading);
  }

  /** Where the tag sits relative to its subject. */
  double offsetM(int tag) {
    return tag % 2 == 0 ? -staggerM / 2 : staggerM / 2;
  }

  private static Route lane(double prior, double staggerM, List<Profile> profiles) {
    return new Route(prior, true, Profile.FIRST_M, staggerM, profiles);
  }

  private static Route driveBy(List<Profile> profiles) {
    return new Route(0.2, false, Profile.FIRST_M, 0, profiles);
  }
}
