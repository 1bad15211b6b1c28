package dev.forktrail.service.edge;

import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.service.api.Json;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.journal.Encoded;
import dev.forktrail.service.journal.EntryCodec;
import dev.forktrail.service.storage.Sql;
import jakarta.inject.Singleton;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** Carries watches between a page's server and whichever servers the agent reaches. */
@Singleton
public class WatchTable {
  /** A watch whose server has died ends after this. */
  private static final String LAPSED = "asked < now() - interval '20 s'";

  private final Sql sql;

  WatchTable(Sql sql) {
    this.sql = sql;
  }

  /** Keeps a watch open for a while, and returns what the agent last said of it. */
  public Optional<CheckIn.WatchState> ask(String site, Orders.Watch watch) {
    return sql.query(
            """
            insert into edge_watch values (?, ?, ?, now(), null) on conflict (id)
            do update set request = excluded.request, asked = excluded.asked returning state""",
            row -> Optional.ofNullable(row.getString(1)),
            watch.id(),
            site,
            Json.write(watch))
        .get(0)
        .map(state -> Json.read(state, CheckIn.WatchState.class));
  }

  /** Removes the batches that have come, and returns them by their numbers. */
  public SortedMap<Long, ObservationBatch> takeBatches(String id) {
    SortedMap<Long, ObservationBatch> batches = new TreeMap<>();
    sql.query(
            "delete from edge_watch_batch where watch = ? returning number, payload",
            row -> Map.entry(row.getLong(1), (ObservationBatch) EntryCodec.decode(row.getBytes(2))),
            id)
        .forEach(each -> batches.put(each.getKey(), each.getValue()));
    return batches;
  }

  /** Also clears away those that have lapsed. */
  public void close(String id) {
    sql.update("delete from edge_watch where id = ? or " + LAPSED, id);
  }

  /** Takes an agent's news for its site's open watches, and returns those. */
  List<Orders.Watch> exchange(String site, List<CheckIn.Watched> news) {
    List<Orders.Watch> open =
        sql.query(
            "select request from edge_watch where site = ? and not " + LAPSED + " order by id",
            row -> Json.read(row.getString(1), Orders.Watch.class),
            site);
    for (Orders.Watch watch : open) {
      news.stream().filter(each -> each.id().equals(watch.id())).findFirst().ifPresent(this::take);
    }
    return open;
  }

  private void take(CheckIn.Watched news) {
    byte[][] payloads = news.batches().stream().map(WatchTable::checked).toArray(byte[][]::new);
    sql.update(
        """
        with watch as (update edge_watch set state = ? where id = ? returning id)
        insert into edge_watch_batch select id, ? + ordinal - 1, payload
        from watch, unnest(?::bytea[]) with ordinality as batch (payload, ordinal)
        on conflict do nothing""",
        Json.write(news.state()),
        news.id(),
        news.firstNumber(),
        payloads);
  }

  private static byte[] checked(String base64) {
    Encoded batch;
    try {
      batch = Encoded.from(Base64.getDecoder().decode(base64));
    } catch (RuntimeException unreadable) {
      throw Refusal.invalid("/watches", "A watched batch is damaged");
    }
    if (!(batch.entry() instanceof ObservationBatch)) {
      throw Refusal.invalid("/watches", "A watch takes only batches of reads");
    }
    // Its times reach no engine, and a wrong one must not stop the check-ins that mend the clock.
    ReaderData.check(batch.entry(), Double.MAX_VALUE);
    return batch.payload();
  }
}
