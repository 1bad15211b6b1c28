package dev.forktrail.service.safety;

import dev.forktrail.engine.event.NearMiss;
import dev.forktrail.service.activity.Traffic;
import dev.forktrail.service.api.Given;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.audit.Audit;
import dev.forktrail.service.storage.EventKey;
import dev.forktrail.service.storage.Numbers;
import dev.forktrail.service.storage.Times;
import dev.forktrail.service.storage.Where;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.List;

/** Saves, finds and reviews near misses. Lists give the last decided first. */
@Singleton
@Transactional
public class NearMisses {
  private final Audit audit;

  NearMisses(Audit audit) {
    this.audit = audit;
  }

  public NearMissView save(String site, long id, NearMiss miss) {
    var row = new NearMissRow();
    row.key = new EventKey(site, id);
    row.time = Times.instant(miss.timeS());
    row.startTime = Times.instant(miss.startS());
    row.endTime = Times.instant(miss.endS());
    row.forklift = miss.forklift();
    row.otherForklift = miss.otherForklift();
    row.x = Numbers.rounded(miss.x());
    row.y = Numbers.rounded(miss.y());
    row.kind = miss.kind();
    row.severity = miss.severity();
    row.timeToCollisionS = Numbers.measured(Numbers.rounded(miss.timeToCollisionS()));
    row.postEncroachmentS = Numbers.measured(Numbers.rounded(miss.postEncroachmentS()));
    row.closestGapM = Numbers.rounded(miss.closestGapM());
    row.closingSpeedMps = Numbers.rounded(miss.closingSpeedMps());
    row.probability = Numbers.rounded(miss.probability());
    row.verdict = Verdict.UNREVIEWED;
    row.persist();
    return row.view();
  }

  public List<NearMissView> list(String site, NearMissFilter filter, long beforeId, int limit) {
    Where where =
        new Where()
            .and("key.site = ?", site)
            .and("key.id < ?", beforeId)
            .and("(forklift = ? or otherForklift = ?)", filter.forklift())
            .and("kind = ?", filter.kind())
            .and("severity = ?", filter.severity())
            .and("verdict = ?", filter.verdict())
            .and("time >= ?", filter.from())
            .and("time < ?", filter.to());
    Square spot = filter.hotSpot();
    if (spot != null) {
      where
          .and("x >= ?", (spot.column() - 1.0) * Traffic.CELL_M)
          .and("x < ?", (spot.column() + 2.0) * Traffic.CELL_M)
          .and("y >= ?", (spot.row() - 1.0) * Traffic.CELL_M)
          .and("y < ?", (spot.row() + 2.0) * Traffic.CELL_M);
    }
    List<NearMissRow> rows =
        NearMissRow.find(where.orderBy("key.id desc"), where.values()).page(0, limit).list();
    return rows.stream().map(NearMissRow::view).toList();
  }

  public NearMissView require(String site, String id) {
    return row(site, id).view();
  }

  /** The caller has checked that the reviewer is an operator. */
  public NearMissView review(String site, String id, String reviewer, ReviewInput review) {
    NearMissRow row = row(site, id);
    row.note = Given.shortText("/note", review.note());
    row.verdict = review.verdict();
    audit.record(
        reviewer,
        site,
        "near-miss.reviewed",
        id,
        review.verdict() + (row.note == null ? "" : ": " + row.note));
    row.reviewedBy = reviewer;
    row.reviewedAt = Times.instant(Times.nowS());
    return row.view();
  }

  private static NearMissRow row(String site, String id) {
    NearMissRow row =
        id.matches("[0-9]{1,18}")
            ? NearMissRow.findById(new EventKey(site, Long.parseLong(id)))
            : null;
    if (row == null) {
      throw Refusal.notFound("near miss", id);
    }
    return row;
  }
}
