package dev.forktrail.engine.survey;

import dev.forktrail.engine.site.Point;
import java.util.ArrayList;
import java.util.List;

/** The median range to one access point from one place. */
record Spot(String forklift, Point place, double heightM, double rangeM) {
  /** Ranges from closer together than this share their error, so they count once. */
  private static final double APART_M = 3;

  /** Joins one phone's neighbouring ranges. */
  static List<Spot> merged(List<Spot> ranges) {
    List<List<Spot>> groups = new ArrayList<>();
    for (Spot range : ranges) {
      groups.stream()
          .filter(
              group ->
                  group.get(0).forklift.equals(range.forklift)
                      && group.get(0).place.distanceTo(range.place) < APART_M)
          .findFirst()
          .ifPresentOrElse(
              group -> group.add(range), () -> groups.add(new ArrayList<>(List.of(range))));
    }
    return groups.stream().map(Spot::middleOf).toList();
  }

  private static Spot middleOf(List<Spot> group) {
    var place =
        new Point(
            Ranks.median(group, spot -> spot.place.x()).orElseThrow(),
            Ranks.median(group, spot -> spot.place.y()).orElseThrow());
    return new Spot(
        group.get(0).forklift,
        place,
        group.get(0).heightM,
        Ranks.median(group, Spot::rangeM).orElseThrow());
  }

  Spot less(double offsetM) {
    return new Spot(forklift, place, heightM, rangeM - offsetM);
  }

  double distanceM(double x, double y, double z) {
    double dx = x - place.x();
    double dy = y - place.y();
    return Math.max(0.1, Math.sqrt(dx * dx + dy * dy + (z - heightM) * (z - heightM)));
  }
}
