package dev.forktrail.service.pallet;

import dev.forktrail.engine.event.EventId;
import dev.forktrail.engine.event.PalletChanged;
import dev.forktrail.engine.pallet.Pallet;
import dev.forktrail.service.storage.Sql;
import dev.forktrail.service.storage.Times;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** The steps that one transaction adds to pallets' histories. They are written together. */
final class StepBuffer {
  private static final String INSERT =
      PalletColumns.insertInto(
          "pallet_step",
          "id",
          "time",
          "recorded",
          "cause",
          "status_before",
          "zone_before",
          "slot_before",
          "moved_by",
          "gate",
          "shipment",
          "corrects",
          "evidence");

  private record Unwritten(Pallet pallet, PalletStep step) {}

  private final Sql sql;
  private final String site;
  private final LongFunction<Instant> appendedAt;
  private final Map<Long, Instant> appended = new HashMap<>();
  private final List<Unwritten> unwritten = new ArrayList<>();

  StepBuffer(Sql sql, String site, LongFunction<Instant> appendedAt) {
    this.appendedAt = appendedAt;
    this.sql = sql;
    this.site = site;
  }

  PalletStep add(long id, PalletChanged change) {
    Double correctsS = change.correctsS();
    String corrects = correctsS == null ? null : stepAt(change.pallet().sscc(), correctsS);
    PalletStep step = PalletStep.of(id, change, recorded(id), corrects);
    unwritten.add(new Unwritten(change.pallet(), step));
    return step;
  }

  void flush() {
    sql.updateEach(INSERT, unwritten, each -> values(each.pallet(), each.step()));
    unwritten.clear();
  }

  /** The time of the journal entry behind the event, so that a replay gives the same. */
  private Instant recorded(long id) {
    return appended.computeIfAbsent(id / EventId.of(1, 0), appendedAt::apply);
  }

  /** A refinement shares the time of its unloading, which is the step that a person disputes. */
  private @Nullable String stepAt(String sscc, double timeS) {
    flush();
    List<String> ids =
        sql.query(
            "select id from pallet_step where site = ? and sscc = ? and time = ? and cause <> 'REFINED' order by id desc limit 1",
            row -> row.getString(1),
            site,
            sscc,
            Times.instant(timeS));
    return ids.isEmpty() ? null : ids.get(0);
  }

  private List<@Nullable Object> values(Pallet pallet, PalletStep step) {
    return PalletColumns.values(
        site,
        pallet,
        Long.valueOf(step.id()),
        step.time(),
        step.recorded(),
        step.cause().name(),
        step.before().status().name(),
        step.before().zone(),
        step.before().slot(),
        step.forklift(),
        step.gate(),
        step.shipment(),
        step.corrects() == null ? null : Long.valueOf(step.corrects()),
        step.evidence());
  }
}
