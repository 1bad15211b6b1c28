package dev.forktrail.service.pallet;

import dev.forktrail.engine.event.PalletChanged;
import dev.forktrail.engine.pallet.PalletStatus;
import dev.forktrail.engine.pallet.Spot;
import dev.forktrail.engine.pallet.Whereabouts;
import dev.forktrail.service.storage.Sql;
import dev.forktrail.service.storage.Times;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One change in a pallet's history, with the pallet's state afterwards.
 *
 * @param time when it happened
 * @param recorded when the server learned of it
 * @param forklift the one that took it up, moved it or put it down
 * @param shipment the one that it left with
 * @param corrects the id of the earlier step that a person declared wrong
 */
public record PalletStep(
    String id,
    String sscc,
    Instant time,
    Instant recorded,
    PalletChanged.Cause cause,
    Before before,
    PalletStatus status,
    @Nullable String zone,
    PalletView.@Nullable Position position,
    @Nullable String slot,
    List<Spot.Candidate> slotCandidates,
    @Nullable String epc,
    @Nullable String article,
    @Nullable String lot,
    @Nullable LocalDate bestBefore,
    @Nullable String forklift,
    @Nullable String gate,
    @Nullable String shipment,
    @Nullable String corrects,
    String evidence) {

  /** Where the pallet was until this step. */
  public record Before(PalletStatus status, @Nullable String zone, @Nullable String slot) {}

  public static PalletStep of(
      long id, PalletChanged change, Instant recorded, @Nullable String corrects) {
    PalletView after = PalletView.of(change.pallet());
    Whereabouts was = change.before();
    return new PalletStep(
        Long.toString(id),
        after.sscc(),
        Times.instant(change.timeS()),
        recorded,
        change.cause(),
        new Before(
            was.status(), was.zone(), was.spot() == null ? null : was.spot().likeliestSlot()),
        after.status(),
        after.zone(),
        after.position(),
        after.slot(),
        after.slotCandidates(),
        after.epc(),
        after.article(),
        after.lot(),
        after.bestBefore(),
        change.cause() == PalletChanged.Cause.UNLOADED ? was.forklift() : after.forklift(),
        change.gate(),
        change.shipment(),
        corrects,
        change.evidence());
  }

  /** Reads a whole row of the table {@code pallet_step}. */
  public static PalletStep read(ResultSet row) throws SQLException {
    PalletView after = PalletView.of(PalletColumns.read(row));
    return new PalletStep(
        row.getString("id"),
        after.sscc(),
        Sql.instant(row, "time"),
        Sql.instant(row, "recorded"),
        PalletChanged.Cause.valueOf(row.getString("cause")),
        new Before(
            PalletStatus.valueOf(row.getString("status_before")),
            row.getString("zone_before"),
            row.getString("slot_before")),
        after.status(),
        after.zone(),
        after.position(),
        after.slot(),
        after.slotCandidates(),
        after.epc(),
        after.article(),
        after.lot(),
        after.bestBefore(),
        row.getString("moved_by"),
        row.getString("gate"),
        row.getString("shipment"),
        row.getString("corrects"),
        row.getString("evidence"));
  }
}
