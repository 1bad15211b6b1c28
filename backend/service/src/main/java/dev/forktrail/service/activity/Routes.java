package dev.forktrail.service.activity;

import dev.forktrail.engine.site.Point;
import dev.forktrail.service.storage.Sql;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** The ways that forklifts drove, for spaghetti plots. */
@Singleton
public class Routes {
  /**
   * The latest ways of a period.
   *
   * @param cutAt set when the period holds more than one plot can show; what is older is left out
   */
  public record Plot(List<Leg> legs, @Nullable Instant cutAt) {}

  private record Row(Instant start, List<Leg> legs) {}

  /** Each is a quarter hour of one forklift. */
  private static final int MOST_ROWS = 400;

  private static final double TOLERANCE_M = 0.15;
  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  private final Sql sql;

  Routes(Sql sql) {
    this.sql = sql;
  }

  /** Of one forklift, or of all. */
  public Plot between(String site, @Nullable String forklift, Instant from, Instant to) {
    List<Row> rows =
        sql.query(
            """
        select start, legs from forklift_route
        where site = ? and start >= ? and start < ? and forklift = coalesce(nullif(?, ''), forklift)
        order by start desc limit ?""",
            row -> new Row(Sql.instant(row, "start"), Leg.decode(row.getBytes("legs"))),
            site,
            Activity.bucketOf(from),
            to,
            forklift == null ? "" : forklift,
            MOST_ROWS + 1);
    return new Plot(
        rows.stream()
            .limit(MOST_ROWS)
            .flatMap(row -> row.legs.stream())
            .map(Routes::simplified)
            .toList(),
        rows.size() > MOST_ROWS ? rows.get(MOST_ROWS - 1).start : null);
  }

  private static Leg simplified(Leg leg) {
    var line =
        GEOMETRY.createLineString(
            leg.points().stream()
                .map(point -> new Coordinate(point.x(), point.y()))
                .toArray(Coordinate[]::new));
    return new Leg(
        leg.loaded(),
        Stream.of(DouglasPeuckerSimplifier.simplify(line, TOLERANCE_M).getCoordinates())
            .map(corner -> new Point(corner.x, corner.y))
            .toList());
  }
}
