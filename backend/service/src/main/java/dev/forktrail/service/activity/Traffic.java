package dev.forktrail.service.activity;

import dev.forktrail.service.storage.Sql;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;

/** Where the whole fleet drove. It names no forklift, and outlives the tracks. */
@Singleton
public class Traffic {
  public static final double CELL_M = 4;

  /** The centre of a square whose edges lie on multiples of {@link #CELL_M}. */
  public record Cell(double x, double y, double distanceM) {}

  private final Sql sql;

  Traffic(Sql sql) {
    this.sql = sql;
  }

  /** The cells driven through in the quarter hours that the period touches. */
  public List<Cell> between(String site, Instant from, Instant to) {
    Cells cells = new Cells();
    sql.query(
            "select cells from fleet_traffic" + Cover.WHERE,
            row -> row.getBytes(1),
            Cover.values(site, from, to))
        .forEach(cells::add);
    return cells.list();
  }
}
