package dev.forktrail.engine.survey;

import dev.forktrail.engine.site.AccessPoint;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SiteModel;
import java.util.List;

/**
 * The accuracy that the access points' geometry lets one expect on the free floor.
 *
 * @param suggestions where more access points would help most; each assumes those before it
 */
public record CoverageMap(double cellM, List<Cell> cells, List<Suggestion> suggestions) {
  /**
   * A square of floor.
   *
   * @param errorM the expected mean error
   * @param covered whether three access points or more reach it
   */
  public record Cell(double x, double y, double errorM, boolean covered) {}

  /** A place for one more access point, and the mean error within 20 m before and after. */
  public record Suggestion(Point position, double heightM, double beforeM, double afterM) {}

  /** {@code working} are the access points to count on. */
  public static CoverageMap of(SiteModel site, List<AccessPoint> working) {
    return new Planner(site, working).map();
  }

  /** The expected mean error at each of some places. */
  public static double[] errorsAtM(SiteModel site, List<Point> places) {
    var planner = new Planner(site, site.accessPoints());
    return places.stream().map(planner::linksAt).mapToDouble(Link::expectedErrorM).toArray();
  }
}
