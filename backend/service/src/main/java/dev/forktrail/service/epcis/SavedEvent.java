package dev.forktrail.service.epcis;

import dev.forktrail.service.storage.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A row of the view {@code epcis_observation} or {@code epcis_declaration}. */
record SavedEvent(
    String site,
    long entry,
    String eventId,
    Instant time,
    Instant recorded,
    String sscc,
    @Nullable String epc,
    String bizStep,
    @Nullable String zone,
    @Nullable String slot,
    @Nullable String gate,
    @Nullable String shipment,
    @Nullable String forklift,
    String evidence,
    @Nullable String errorReason,
    @Nullable String correctiveId) {
  static SavedEvent read(ResultSet row) throws SQLException {
    return new SavedEvent(
        row.getString("site"),
        row.getLong("entry"),
        row.getString("event_id"),
        Sql.instant(row, "time"),
        Sql.instant(row, "recorded"),
        row.getString("sscc"),
        row.getString("epc"),
        row.getString("biz_step"),
        row.getString("zone"),
        row.getString("slot"),
        row.getString("gate"),
        row.getString("shipment"),
        row.getString("moved_by"),
        row.getString("evidence"),
        row.getString("error_reason"),
        row.getString("corrective_id"));
  }

  boolean isDeclaration() {
    return errorReason != null;
  }
}
