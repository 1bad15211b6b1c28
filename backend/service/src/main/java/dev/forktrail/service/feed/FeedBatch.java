package dev.forktrail.service.feed;

import dev.forktrail.engine.event.AccessPointChanged;
import dev.forktrail.engine.event.BatchesDropped;
import dev.forktrail.engine.event.DoubtChanged;
import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.Health;
import dev.forktrail.engine.event.HealthChanged;
import dev.forktrail.engine.event.OngoingIncidents;
import dev.forktrail.engine.event.PassJudged;
import dev.forktrail.engine.event.PresenceChanged;
import dev.forktrail.engine.event.ReaderGap;
import dev.forktrail.engine.event.ShipmentChanged;
import dev.forktrail.engine.event.TrackHistory;
import dev.forktrail.service.api.Json;
import dev.forktrail.service.crossing.CrossingView;
import dev.forktrail.service.exception.ExceptionView;
import dev.forktrail.service.health.ProblemView;
import dev.forktrail.service.incident.IncidentView;
import dev.forktrail.service.pallet.PalletStep;
import dev.forktrail.service.safety.NearMissView;
import dev.forktrail.service.shipment.ShipmentView;
import dev.forktrail.service.storage.Sql;
import dev.forktrail.service.storage.Times;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The events of one transaction, written many to a statement. Ids must rise. */
public final class FeedBatch {
  record AccessPointData(String bssid, Health health, String detail) {}

  record GapData(String reader, Instant from, Instant to, ReaderGap.Cause cause) {}

  record DropData(String forklift, long batches, long total) {}

  private record Row(long id, EventType type, Instant time, String data) {}

  private static final int ROWS_PER_STATEMENT = 2_000;

  private final Sql sql;
  private final String site;
  private final List<Row> unwritten = new ArrayList<>();

  FeedBatch(Sql sql, String site) {
    this.sql = sql;
    this.site = site;
  }

  static boolean belongsInFeed(Event event) {
    return !(event instanceof ForkliftPosition
        || event instanceof TrackHistory
        || event instanceof OngoingIncidents
        || event instanceof PresenceChanged
        || event instanceof PassJudged
        || (event instanceof HealthChanged change
            && change.phase() == HealthChanged.Phase.UPDATED));
  }

  public void add(long id, CrossingView crossing) {
    EventType type =
        switch (crossing.action()) {
          case IN -> EventType.CROSSING_IN;
          case OUT -> EventType.CROSSING_OUT;
          case UNCERTAIN -> EventType.CROSSING_UNCERTAIN;
        };
    add(id, type, crossing.time(), crossing);
  }

  public void add(long id, PalletStep step) {
    EventType type =
        switch (step.cause()) {
          case WRITTEN -> EventType.PALLET_WRITTEN;
          case CROSSED -> EventType.PALLET_CROSSED;
          case LOADED -> EventType.PALLET_LOADED;
          case UNLOADED -> EventType.PALLET_UNLOADED;
          case REFINED -> EventType.PALLET_REFINED;
          case SETTLED -> EventType.PALLET_SETTLED;
        };
    add(id, type, step.time(), step);
  }

  public void add(long id, DoubtChanged change) {
    ExceptionView view = ExceptionView.of(change.doubt());
    EventType type = view.open() ? EventType.EXCEPTION_RAISED : EventType.EXCEPTION_SETTLED;
    add(id, type, Times.instant(change.timeS()), view);
  }

  public void add(long id, ShipmentChanged change) {
    ShipmentView view = ShipmentView.of(change.shipment());
    EventType type = view.closed() ? EventType.SHIPMENT_CLOSED : EventType.SHIPMENT_CHANGED;
    add(id, type, Times.instant(change.timeS()), view);
  }

  public void add(long id, AccessPointChanged change) {
    var data = new AccessPointData(change.bssid(), change.health(), change.detail());
    add(id, EventType.ACCESS_POINT_CHANGED, Times.instant(change.timeS()), data);
  }

  public void add(long id, ReaderGap gap) {
    Instant to = Times.instant(gap.toS());
    add(
        id,
        EventType.READER_GAP_DETECTED,
        to,
        new GapData(gap.reader(), Times.instant(gap.fromS()), to, gap.cause()));
  }

  public void add(long id, BatchesDropped drop) {
    var data = new DropData(drop.forklift(), drop.batches(), drop.total());
    add(id, EventType.PHONE_BATCHES_DROPPED, Times.instant(drop.timeS()), data);
  }

  public void add(long id, NearMissView miss) {
    add(id, EventType.NEAR_MISS_DETECTED, miss.time(), miss);
  }

  public void add(long id, IncidentView incident) {
    add(id, EventType.INCIDENT_DETECTED, incident.time(), incident);
  }

  public void add(long id, HealthChanged change, ProblemView problem) {
    if (belongsInFeed(change)) {
      EventType type =
          problem.ended() == null ? EventType.HEALTH_PROBLEM_BEGAN : EventType.HEALTH_PROBLEM_ENDED;
      add(id, type, Times.instant(change.timeS()), problem);
    }
  }

  private void add(long id, EventType type, Instant time, Object data) {
    unwritten.add(new Row(id, type, time, Json.write(data)));
    if (unwritten.size() == ROWS_PER_STATEMENT) {
      flush();
    }
  }

  /** Must be called before the transaction ends. */
  public void flush() {
    if (unwritten.isEmpty()) {
      return;
    }
    sql.update(
        """
        insert into event
        select ?, * from unnest(?::bigint[], ?::text[], ?::text[]::timestamptz[], ?::text[])""",
        site,
        unwritten.stream().mapToLong(Row::id).toArray(),
        column(row -> row.type().dotted()),
        column(row -> row.time().toString()),
        column(Row::data));
    unwritten.clear();
  }

  private String[] column(Function<Row, String> value) {
    return unwritten.stream().map(value).toArray(String[]::new);
  }
}
