package dev.forktrail.service.pallet;

import static java.util.stream.Collectors.toMap;

import dev.forktrail.engine.pallet.PalletStatus;
import dev.forktrail.engine.pallet.Spot;
import dev.forktrail.engine.pallet.Whereabouts;
import dev.forktrail.engine.site.Point;
import dev.forktrail.service.storage.Sql;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Where the pallets in the building are, for maps. */
@Singleton
public class PalletPlaces {
  private static final Set<PalletStatus> RESTING =
      Set.of(PalletStatus.RECEIVED, PalletStatus.STORED, PalletStatus.STAGED);
  private static final String STANDING =
      " from pallet where site = ? and status in ('RECEIVED', 'STORED', 'STAGED') and x is not null";

  private final Sql sql;

  PalletPlaces(Sql sql) {
    this.sql = sql;
  }

  /** The place that {@link #standing} gives a pallet with these whereabouts. */
  public static Optional<Point> placeOf(Whereabouts whereabouts) {
    Spot spot = whereabouts.spot();
    return spot == null || !RESTING.contains(whereabouts.status())
        ? Optional.empty()
        : Optional.of(new Point(spot.x(), spot.y()));
  }

  /** By SSCC. Pallets of which only the zone is known are left out. */
  public Map<String, Point> standing(String site) {
    return sql
        .query(
            "select sscc, x, y" + STANDING,
            row -> Map.entry(row.getString(1), new Point(row.getDouble(2), row.getDouble(3))),
            site)
        .stream()
        .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  /** The SSCC of the standing pallet that is nearest, if one is within reach. */
  public Optional<String> nearest(String site, Point to, double reachM) {
    return sql
        .query(
            "select sscc from (select sscc, point(x, y) <-> point(?, ?) as gap"
                + STANDING
                + ") near where gap <= ? order by gap, sscc limit 1",
            row -> row.getString(1),
            to.x(),
            to.y(),
            site,
            reachM)
        .stream()
        .findFirst();
  }

  /** How many pallets each loaded forklift carries. */
  public Map<String, Integer> carried(String site) {
    return counts(
        "select forklift, count(*) from pallet where site = ? and forklift is not null group by 1",
        site);
  }

  /** How many pallets each of the given slots holds, unless it is empty. */
  public Map<String, Integer> inSlots(String site, List<String> slots) {
    return counts(
        "select slot, count(*) from pallet where site = ? and slot = any (?::text[]) group by 1",
        site,
        slots.toArray(String[]::new));
  }

  private Map<String, Integer> counts(String query, Object... values) {
    return sql.query(query, row -> Map.entry(row.getString(1), row.getInt(2)), values).stream()
        .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
  }
}
