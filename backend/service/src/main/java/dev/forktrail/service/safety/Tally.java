package dev.forktrail.service.safety;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Near misses that were not dismissed, and the distance driven meanwhile. */
public record Tally(long nearMisses, long severe, double distanceKm) {
  public static final Tally NONE = new Tally(0, 0, 0);
  static final String COUNTS = "count(*), count(*) filter (where severity = 'SEVERE')";

  private static final double LEAST_KM = 0.1;

  static Tally driven(double distanceM) {
    return new Tally(0, 0, distanceM / 1e3);
  }

  /** Reads {@link #COUNTS} from the row's first columns. */
  static Tally counted(ResultSet row) throws SQLException {
    return new Tally(row.getLong(1), row.getLong(2), 0);
  }

  Tally plus(Tally other) {
    return new Tally(
        nearMisses + other.nearMisses, severe + other.severe, distanceKm + other.distanceKm);
  }

  /** Absent under 100 m, where a rate would say nothing. */
  @JsonProperty
  public @Nullable Double perKm() {
    return distanceKm < LEAST_KM ? null : Double.valueOf(nearMisses / distanceKm);
  }
}
