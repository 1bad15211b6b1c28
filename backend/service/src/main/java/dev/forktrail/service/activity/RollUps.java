package dev.forktrail.service.activity;

import dev.forktrail.service.storage.Sql;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Writes the roll-ups. A recount adds its difference from the count before, to every sum it is in.
 */
@Singleton
class RollUps {
  /** Of the advisory lock on a site's sums. Two servers may count at once during a handover. */
  static final int LOCK_CLASS = 0x73756d73;

  private static final String ADD =
      """
      insert into %s as old values (?, ?, ?, ?, ?, ?, ?, ?%s) on conflict on constraint %1$s_pkey do update
      set loaded_mm = old.loaded_mm + excluded.loaded_mm, empty_mm = old.empty_mm + excluded.empty_mm,
        loaded_ms = old.loaded_ms + excluded.loaded_ms, empty_ms = old.empty_ms + excluded.empty_ms,
        idle_ms = old.idle_ms + excluded.idle_ms""";
  private static final String ADD_TO_FLEET = ADD.formatted("fleet_activity", "");
  private static final String ADD_TO_FORKLIFT = ADD.formatted("forklift_activity", ", ?");

  /** What is due has changed, so a thinned copy in the making must take it again. */
  private static final String REWIND_THINNING =
      """
      update table_partition set filled = least(filled, greatest(low, ?))
      where site = ? and filled is not null and low < ? + 900 and high > ?""";

  private record Slot(String site, int minutes, Instant start) {}

  private final Sql sql;
  private final Counter counter;
  private final TrackHorizon horizon;

  RollUps(Sql sql, Counter counter, TrackHorizon horizon) {
    this.sql = sql;
    this.counter = counter;
    this.horizon = horizon;
  }

  /** Counts one quarter hour of these forklifts again, and strikes them from what is due. */
  @Transactional
  void recount(String site, Instant start, List<String> forklifts) {
    sql.query("select pg_advisory_xact_lock(?, hashtext(?))", row -> true, LOCK_CLASS, site);
    sql.update(
        REWIND_THINNING,
        start.getEpochSecond(),
        site,
        start.getEpochSecond(),
        start.getEpochSecond());
    if (horizon.isWholeFrom(site, start)) {
      List<Slot> slots =
          List.of(
              new Slot(site, 15, start), new Slot(site, 1440, start.truncatedTo(ChronoUnit.DAYS)));
      Cells change = new Cells();
      for (String forklift : forklifts) {
        Count count = counter.count(site, forklift, start);
        replaceUsage(slots, forklift, count.usage());
        change.add(replaceRoute(site, start, forklift, count.legs()), -1);
        change.add(count.legs(), 1);
      }
      byte[] cells = change.encode();
      if (cells.length > 0) {
        slots.forEach(slot -> addTraffic(slot, cells));
      }
    }
    sql.update(
        "delete from activity_due where site = ? and start = ? and forklift = any (?::text[]) and taken",
        site,
        start,
        forklifts.toArray(String[]::new));
  }

  private void replaceUsage(List<Slot> slots, String forklift, Usage usage) {
    long[] before =
        sql.query(
                "select "
                    + Usage.SUMS
                    + " from forklift_activity where site = ? and minutes = 15 and start = ? and forklift = ?",
                Usage::read,
                slots.get(0).site,
                slots.get(0).start,
                forklift)
            .get(0)
            .thousandths();
    long[] after = usage.thousandths();
    if (Arrays.equals(before, after)) {
      return;
    }
    for (Slot slot : slots) {
      List<Object> values = new ArrayList<>(List.of(slot.site, slot.minutes, slot.start));
      for (int i = 0; i < after.length; i++) {
        values.add(after[i] - before[i]);
      }
      sql.update(ADD_TO_FLEET, values.toArray());
      values.add(forklift);
      sql.update(ADD_TO_FORKLIFT, values.toArray());
    }
  }

  /** Returns the legs that it replaced. */
  private List<Leg> replaceRoute(String site, Instant start, String forklift, List<Leg> legs) {
    List<List<Leg>> before =
        sql.query(
            "delete from forklift_route where site = ? and start = ? and forklift = ? returning legs",
            row -> Leg.decode(row.getBytes(1)),
            site,
            start,
            forklift);
    if (!legs.isEmpty()) {
      sql.update(
          "insert into forklift_route values (?, ?, ?, ?)",
          site,
          start,
          forklift,
          Leg.encode(legs));
    }
    return before.isEmpty() ? List.of() : before.get(0);
  }

  private void addTraffic(Slot slot, byte[] change) {
    Cells cells = new Cells();
    cells.add(change);
    sql.query(
            "delete from fleet_traffic where site = ? and minutes = ? and start = ? returning cells",
            row -> row.getBytes(1),
            slot.site,
            slot.minutes,
            slot.start)
        .forEach(cells::add);
    sql.update(
        "insert into fleet_traffic values (?, ?, ?, ?)",
        slot.site,
        slot.minutes,
        slot.start,
        cells.encode());
  }
}
