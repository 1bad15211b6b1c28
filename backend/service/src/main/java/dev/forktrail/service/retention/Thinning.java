package dev.forktrail.service.retention;

import dev.forktrail.service.activity.Activity;
import dev.forktrail.service.activity.TrackHorizon;
import dev.forktrail.service.forklift.Forklifts;
import dev.forktrail.service.storage.Sql;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/**
 * Replaces an old partition of tracks by a thinned copy, which gives the space back at once. The
 * copy grows by a quarter hour in each step, and a late change to the tracks winds it back.
 */
@Singleton
class Thinning {
  private static final String NEXT_POINT =
      """
      select min(time) as time from known, lateral (
        select time from %s where site = known.site and forklift = known.forklift and time >= ?
        order by time limit 1) as next
      having count(*) > 0""";

  private final Sql sql;
  private final Partitions partitions;
  private final TrackHorizon horizon;
  private final ThinCopy copy;

  Thinning(Sql sql, Partitions partitions, TrackHorizon horizon, ThinCopy copy) {
    this.sql = sql;
    this.partitions = partitions;
    this.horizon = horizon;
    this.copy = copy;
  }

  /** Returns whether more is to come. */
  boolean thinSome(String site, int fullDays) {
    long limitS = Instant.now().minus(Duration.ofDays(fullDays)).getEpochSecond();
    List<Partition> all = partitions.of(Partition.TRACKS, site);
    Partition whole =
        all.stream()
            .filter(each -> !each.thinned() && each.high() <= limitS)
            .findFirst()
            .orElse(null);
    Partition draft = all.stream().filter(Partition::isDraft).findFirst().orElse(null);
    if (draft != null && (whole == null || whole.low() != draft.low())) {
      partitions.drop(draft);
    } else if (whole == null) {
      return false;
    } else if (draft == null) {
      partitions.draftFor(site, whole);
    } else if (!fill(site, whole, draft)) {
      swap(site, whole, draft);
    }
    return true;
  }

  /** Returns false if the draft was full already. */
  private boolean fill(String site, Partition whole, Partition draft) {
    long filledS = lockedProgressS(draft);
    if (filledS == draft.high()) {
      return false;
    }
    long untilS = draft.high();
    for (Instant next :
        sql.query(
            Forklifts.withKnownIn(whole.table()) + NEXT_POINT.formatted(whole.table()),
            row -> Sql.instant(row, "time"),
            site,
            Instant.ofEpochSecond(filledS))) {
      Instant until = Activity.bucketOf(next).plus(Activity.BUCKET);
      copy.copy(site, whole, draft, Instant.ofEpochSecond(filledS), until);
      untilS = Math.min(untilS, until.getEpochSecond());
    }
    sql.update("update table_partition set filled = ? where id = ?", untilS, draft.id());
    return true;
  }

  /**
   * A change to the tracks is either still due to be counted, or has wound the draft back. Neither
   * can be missed while this holds the draft's row and the table.
   */
  private void swap(String site, Partition whole, Partition draft) {
    partitions.lock(Partition.TRACKS);
    if (horizon.markThinned(site, Instant.ofEpochSecond(whole.high()))) {
      partitions.drop(whole);
      partitions.attach(draft);
    }
  }

  private long lockedProgressS(Partition draft) {
    return sql.query(
            "select filled from table_partition where id = ? for update",
            row -> row.getLong(1),
            draft.id())
        .get(0);
  }
}
