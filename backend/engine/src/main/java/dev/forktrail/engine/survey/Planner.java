package dev.forktrail.engine.survey;

import dev.forktrail.engine.site.AccessPoint;
import dev.forktrail.engine.site.Forklift;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SiteModel;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** Lays a grid over the floor, and tries one more access point over each place of a coarser one. */
final class Planner {
  private static final int MAP_CELLS = 8000;
  private static final int TRIAL_CELLS = 1000;
  private static final int SUGGESTIONS = 3;
  private static final double NEARBY_M = 20;
  private static final double USUAL_PHONE_HEIGHT_M = 1.5;
  private static final double USUAL_HEIGHT_M = 6;

  private final Building building;
  private final List<AccessPoint> working;
  private final double phoneHeightM;
  private final double mountHeightM;

  Planner(SiteModel site, List<AccessPoint> working) {
    this.working = working;
    building = new Building(site);
    phoneHeightM =
        Ranks.median(site.forklifts(), Forklift::phoneHeightM).orElse(USUAL_PHONE_HEIGHT_M);
    mountHeightM = mountHeightM(site);
  }

  /** How high this site hangs its access points. */
  static double mountHeightM(SiteModel site) {
    return Ranks.median(site.accessPoints(), AccessPoint::heightM).orElse(USUAL_HEIGHT_M);
  }

  CoverageMap map() {
    double cellM = stepM(MAP_CELLS);
    List<CoverageMap.Cell> cells = new ArrayList<>();
    for (Point place : freePlaces(cellM)) {
      List<Link> links = linksAt(place);
      cells.add(
          new CoverageMap.Cell(
              place.x(), place.y(), Link.expectedErrorM(links), links.size() >= Link.FEWEST));
    }
    return new CoverageMap(cellM, cells, suggestions());
  }

  List<Link> linksAt(Point place) {
    List<Link> links = List.of();
    for (AccessPoint point : working) {
      links = Link.strongest(links, Link.of(building, place, phoneHeightM, point));
    }
    return links;
  }

  private record Trial(Point place, List<Link> links, double errorM) {
    Trial(Point place, List<Link> links) {
      this(place, links, Link.expectedErrorM(links));
    }
  }

  private List<CoverageMap.Suggestion> suggestions() {
    List<Point> places = freePlaces(stepM(TRIAL_CELLS));
    List<Trial> floor = places.stream().map(place -> new Trial(place, linksAt(place))).toList();
    List<CoverageMap.Suggestion> found = new ArrayList<>();
    while (found.size() < SUGGESTIONS) {
      Point best = null;
      List<Trial> bestFloor = floor;
      double leastM = sumM(floor);
      for (Point place : places) {
        List<Trial> with = with(floor, new AccessPoint("", place, mountHeightM));
        double sumM = sumM(with);
        if (sumM < leastM) {
          leastM = sumM;
          best = place;
          bestFloor = with;
        }
      }
      if (best == null) {
        break;
      }
      found.add(
          new CoverageMap.Suggestion(
              best, mountHeightM, nearbyM(floor, best), nearbyM(bestFloor, best)));
      floor = bestFloor;
    }
    return found;
  }

  private List<Trial> with(List<Trial> floor, AccessPoint more) {
    List<Trial> changed = new ArrayList<>(floor.size());
    for (Trial trial : floor) {
      Link link = Link.of(building, trial.place, phoneHeightM, more);
      changed.add(link == null ? trial : new Trial(trial.place, Link.strongest(trial.links, link)));
    }
    return changed;
  }

  private static double sumM(List<Trial> floor) {
    double sumM = 0;
    for (Trial trial : floor) {
      sumM += trial.errorM;
    }
    return sumM;
  }

  private static double nearbyM(List<Trial> floor, Point middle) {
    return floor.stream()
        .filter(trial -> trial.place.distanceTo(middle) <= NEARBY_M)
        .mapToDouble(Trial::errorM)
        .average()
        .orElseThrow();
  }

  /** In half metres, and so that not even a long, thin floor has many more cells than asked. */
  private double stepM(int cells) {
    Envelope box = building.bounds();
    return Math.max(
            1, Math.ceil(2 * Math.max(Math.sqrt(box.getArea() / cells), box.maxExtent() / cells)))
        / 2;
  }

  private List<Point> freePlaces(double stepM) {
    Envelope box = building.bounds();
    List<Point> places = new ArrayList<>();
    for (int row = 0; (row + 0.5) * stepM < box.getHeight(); row++) {
      for (int column = 0; (column + 0.5) * stepM < box.getWidth(); column++) {
        places.add(
            new Point(box.getMinX() + (column + 0.5) * stepM, box.getMinY() + (row + 0.5) * stepM));
      }
    }
    return places.stream().filter(building::isFree).toList();
  }
}
