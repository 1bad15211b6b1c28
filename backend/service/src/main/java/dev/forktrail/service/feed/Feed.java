package dev.forktrail.service.feed;

import dev.forktrail.service.run.SiteUpdates;
import dev.forktrail.service.run.Subscription;
import dev.forktrail.service.storage.Sql;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;

/** The saved events of every site, oldest first. */
@Singleton
public class Feed {
  /**
   * Events, and the id to go on after.
   *
   * @param reachedId also passes the events that the filter left out
   */
  public record Stretch(List<FeedEvent> events, long reachedId) {}

  private static final String ALL_TYPES =
      "select * from event where site = ? and id > ? and id <= ? order by id limit ?";

  // The row comparison keeps each type on its index. With "type = wanted", the planner may walk
  // the primary key instead, through millions of rows for a rare type.
  private static final String SOME_TYPES =
      """
      select found.* from unnest(?::text[]) wanted, lateral (
        select * from event
        where site = ? and (type, id) > (wanted, ?) and type >= wanted and type <= wanted
        order by type, id limit ?) found
      where id <= ? order by id limit ?""";

  private final Sql sql;
  private final SiteUpdates updates;

  Feed(Sql sql, SiteUpdates updates) {
    this.sql = sql;
    this.updates = updates;
  }

  /** Collects the events of the caller's transaction. */
  public FeedBatch batchFor(String site) {
    return new FeedBatch(sql, site);
  }

  public Stretch read(String site, TypeFilter filter, long afterId, int limit) {
    // Asked first: what commits between the two queries is left for the next read.
    long lastId = lastId(site);
    if (lastId <= afterId) {
      return new Stretch(List.of(), afterId);
    }
    String[] types = filter.types().toArray(String[]::new);
    List<FeedEvent> events =
        filter.takesAll()
            ? sql.query(ALL_TYPES, Feed::event, site, afterId, lastId, limit)
            : sql.query(SOME_TYPES, Feed::event, types, site, afterId, limit, lastId, limit);
    return new Stretch(
        events, events.size() < limit ? lastId : Long.parseLong(events.get(limit - 1).id()));
  }

  /** 0 while the site has no event. */
  public long lastId(String site) {
    return sql.query("select max(id) from event where site = ?", row -> row.getLong(1), site)
        .get(0);
  }

  /** The id to go on after so as to miss nothing that happened at this time or later. */
  public long idBefore(String site, Instant time) {
    long lastId = lastId(site);
    return sql.query(
            "select least(min(id) - 1, ?) from event where site = ? and time >= ?",
            row -> row.getLong(1),
            lastId,
            site,
            time)
        .get(0);
  }

  /**
   * Reads an event's id, {@code 0} or {@code now}.
   *
   * @throws IllegalArgumentException also for an id beyond the end, which would skip events
   */
  public long parseId(String site, String text) {
    long lastId = lastId(site);
    if (text.equalsIgnoreCase("now")) {
      return lastId;
    }
    if (!text.matches("[0-9]{1,18}")) {
      throw new IllegalArgumentException(
          "Expected an event's id, 0 or 'now', but got '" + text + "'");
    }
    if (Long.parseLong(text) > lastId) {
      throw new IllegalArgumentException(
          "This site's feed ends at %d, so %s is from another site or database"
              .formatted(lastId, text));
    }
    return Long.parseLong(text);
  }

  /** Calls the listener, which must not wait, after each commit that added events. */
  public Subscription whenGrown(String site, Runnable listener) {
    return updates.subscribe(
        site,
        update -> {
          if (update.reconfigured()
              || update.events().stream().anyMatch(FeedBatch::belongsInFeed)) {
            listener.run();
          }
        });
  }

  private static FeedEvent event(ResultSet row) throws SQLException {
    return new FeedEvent(
        row.getString("id"),
        row.getString("type"),
        Sql.instant(row, "time"),
        row.getString("data"));
  }
}
