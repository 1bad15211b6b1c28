package dev.forktrail.service.epcis;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An event in the standard's JSON. */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
record ObjectEvent(
    String type,
    @JsonProperty("eventID") String eventId,
    Instant eventTime,
    String eventTimeZoneOffset,
    Instant recordTime,
    String action,
    List<String> epcList,
    String bizStep,
    @Nullable String disposition,
    Place readPoint,
    @Nullable Place bizLocation,
    List<Transaction> bizTransactionList,
    @Nullable ErrorDeclaration errorDeclaration,
    @JsonProperty("forktrail:site") String site,
    @JsonProperty("forktrail:slot") @Nullable String slot,
    @JsonProperty("forktrail:forklift") @Nullable String forklift,
    @JsonProperty("forktrail:evidence") String evidence) {
  private static final DateTimeFormatter OFFSET = DateTimeFormatter.ofPattern("xxx", Locale.ROOT);

  record Place(String id) {}

  record Transaction(String type, String bizTransaction) {}

  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  record ErrorDeclaration(
      Instant declarationTime,
      String reason,
      @JsonProperty("correctiveEventIDs") List<String> correctiveEventIds) {}

  /** A shipped pallet has no business location until its receiver gives it one. */
  static ObjectEvent of(SavedEvent saved, SiteNames names, EpcFormat format) {
    boolean shipped = saved.bizStep().equals("shipping");
    String reason = saved.errorReason();
    return new ObjectEvent(
        "ObjectEvent",
        saved.eventId(),
        saved.time(),
        OFFSET.format(saved.time().atZone(names.timeZone)),
        saved.recorded(),
        "OBSERVE",
        List.of(names.pallet(saved.sscc(), saved.epc(), format)),
        saved.bizStep(),
        shipped ? "in_transit" : null,
        new Place(names.place(saved.gate() == null ? saved.zone() : saved.gate(), format)),
        shipped ? null : new Place(names.place(saved.zone(), format)),
        Stream.ofNullable(shipped ? saved.shipment() : null)
            .map(id -> new Transaction("desadv", names.shipment(id)))
            .toList(),
        reason == null
            ? null
            : new ErrorDeclaration(
                saved.recorded(), reason, Stream.ofNullable(saved.correctiveId()).toList()),
        saved.site(),
        saved.slot(),
        saved.forklift(),
        saved.evidence());
  }
}
