package dev.forktrail.service.cluster;

import dev.forktrail.service.journal.Journal;
import dev.forktrail.service.journal.JournalStore;
import dev.forktrail.service.journal.Outage;
import io.quarkus.logging.Log;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.apache.kafka.common.KafkaException;

/**
 * Reads the journal's topic: each running site with a cursor of its own, history with spare ones.
 */
final class TopicReader implements AutoCloseable {
  private static final int MOST_SPARE_CURSORS = 4;
  private static final Duration LIVE_FETCH = Duration.ofMillis(250);

  /** A cursor that moves must wait for its last fetch, which lingers at the partition's end. */
  private static final Duration HISTORY_FETCH = Duration.ofMillis(10);

  private final Brokers brokers;
  private final JournalTopic topic;
  private final JournalStarts starts;
  private final Map<String, SiteCursor> live = new ConcurrentHashMap<>();
  private final List<SiteCursor> spare = new ArrayList<>();

  TopicReader(Brokers brokers, JournalTopic topic, JournalStarts starts) {
    this.brokers = brokers;
    this.topic = topic;
    this.starts = starts;
  }

  List<Journal.Stored> follow(String site, long afterPosition, Duration wait) {
    SiteCursor cursor =
        live.computeIfAbsent(site, unused -> new SiteCursor(brokers.reader(LIVE_FETCH), topic));
    if (!cursor.standsAt(site, afterPosition)
        && !cursor.moveTo(site, afterPosition, starts.of(site))) {
      Log.errorf(
          "Kafka has lost entries of site %s around position %d; the site goes on without them",
          site, afterPosition);
    }
    return cursor.follow(wait);
  }

  List<Journal.Stored> history(String site, long afterPosition) {
    return withCursorAt(site, afterPosition, SiteCursor::page);
  }

  Instant appendedAt(String site, long position) {
    return Optional.ofNullable(live.get(site))
        .flatMap(cursor -> cursor.appendedAt(position))
        .or(
            () ->
                withCursorAt(
                    site,
                    position - 1,
                    cursor ->
                        cursor.page().isEmpty()
                            ? Optional.<Instant>empty()
                            : cursor.appendedAt(position)))
        .orElseThrow(Outage.KAFKA_UNREACHABLE::refusal);
  }

  private <T> T withCursorAt(String site, long position, Function<SiteCursor, T> work) {
    SiteCursor cursor = borrow(site, position);
    try {
      if (!cursor.standsAt(site, position)) {
        cursor.moveTo(site, position, starts.of(site));
      }
      return work.apply(cursor);
    } catch (KafkaException failure) {
      Log.warnf("Kafka cannot be read: %s", failure.getMessage());
      throw Outage.KAFKA_UNREACHABLE.refusal();
    } finally {
      giveBack(cursor);
    }
  }

  private synchronized SiteCursor borrow(String site, long position) {
    SiteCursor cursor =
        spare.stream()
            .filter(each -> each.standsAt(site, position))
            .findFirst()
            .or(() -> spare.stream().findFirst())
            .orElseGet(() -> new SiteCursor(brokers.reader(HISTORY_FETCH), topic));
    spare.remove(cursor);
    return cursor;
  }

  private synchronized void giveBack(SiteCursor cursor) {
    spare.add(cursor);
    if (spare.size() > MOST_SPARE_CURSORS) {
      spare.remove(0).close();
    }
  }

  List<JournalStore.Lag> lags() {
    return live.entrySet().stream().map(each -> each.getValue().lagOf(each.getKey())).toList();
  }

  void release(String site) {
    SiteCursor cursor = live.remove(site);
    if (cursor != null) {
      cursor.close();
    }
  }

  @Override
  public synchronized void close() {
    spare.forEach(SiteCursor::close);
    spare.clear();
  }
}
