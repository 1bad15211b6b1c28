package dev.forktrail.service.crossing;

import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.journal.ObservationCodec;
import dev.forktrail.engine.pallet.Pallet;
import dev.forktrail.engine.pallet.PalletStore;
import dev.forktrail.service.storage.Bytes;
import dev.forktrail.service.storage.EventKey;
import dev.forktrail.service.storage.Numbers;
import dev.forktrail.service.storage.Times;
import dev.forktrail.service.storage.Where;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;

/** Saves and finds crossings. Lists give the last decided first. */
@Singleton
@Transactional
public class Crossings {
  public CrossingView save(String site, long id, Crossing crossing, PalletStore pallets) {
    var row = new CrossingRow();
    row.key = new EventKey(site, id);
    row.time = Times.instant(crossing.timeS());
    row.startTime = Times.instant(crossing.startS());
    row.endTime = Times.instant(crossing.endS());
    row.gate = crossing.gate();
    row.forklift = crossing.forklift();
    row.action = crossing.action();
    row.confidence = crossing.confidence();
    row.speedMps = Numbers.measured(Numbers.rounded(crossing.speedMps()));
    row.tags = crossing.tags();
    row.pallets =
        crossing.tags().stream()
            .flatMap(epc -> pallets.wearing(epc).stream())
            .map(Pallet::sscc)
            .distinct()
            .toList();
    row.reasons = crossing.reasons();
    row.persist();

    var reads = new CrossingReadsRow();
    reads.key = row.key;
    reads.reads = Bytes.of(out -> ObservationCodec.write(crossing.reads(), out));
    reads.persist();
    return row.view();
  }

  public List<CrossingView> latest(String site, int limit) {
    return list(site, CrossingFilter.ALL, Long.MAX_VALUE, limit);
  }

  public List<CrossingView> list(String site, CrossingFilter filter, long beforeId, int limit) {
    Where where =
        new Where()
            .and("key.site = ?", site)
            .and("key.id < ?", beforeId)
            .and("gate = ?", filter.gate())
            .and("forklift = ?", filter.forklift())
            .and("action = ?", filter.action())
            .and("time >= ?", filter.from())
            .and("time < ?", filter.to());
    return CrossingRow.<CrossingRow>find(where.orderBy("key.id desc"), where.values())
        .page(0, limit)
        .list()
        .stream()
        .map(CrossingRow::view)
        .toList();
  }

  public Optional<CrossingView> find(String site, long id) {
    return CrossingRow.<CrossingRow>findByIdOptional(new EventKey(site, id)).map(CrossingRow::view);
  }

  public Optional<List<ReadView>> readsOf(String site, long id) {
    return CrossingReadsRow.<CrossingReadsRow>findByIdOptional(new EventKey(site, id))
        .map(
            row ->
                Bytes.read(row.reads, ObservationCodec::readTagReads).stream()
                    .map(ReadView::of)
                    .toList());
  }
}
