package dev.forktrail.benchmarks.crash.verify;

import dev.forktrail.engine.SiteEngine;
import dev.forktrail.engine.event.AccessPointChanged;
import dev.forktrail.engine.event.BatchesDropped;
import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.EventId;
import dev.forktrail.engine.event.HealthChanged;
import dev.forktrail.engine.event.ReaderGap;
import dev.forktrail.engine.journal.Configuration;
import dev.forktrail.engine.site.AccessPoint;
import dev.forktrail.service.api.Json;
import dev.forktrail.service.journal.Journal;
import dev.forktrail.service.run.GuardedEngine;
import dev.forktrail.service.run.Ruling;
import dev.forktrail.service.storage.Times;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Runs a journal through a new engine in one go, with its pallets in memory, and works out every
 * row that should follow. It uses no snapshot, and none of the server's code for saving.
 */
final class CleanReplay {
  private final ExpectedFeed feed = new ExpectedFeed();
  private final ExpectedStock stock = new ExpectedStock(feed);
  private final ExpectedTraffic traffic = new ExpectedTraffic(feed, stock.store);
  private final ExpectedTracks tracks = new ExpectedTracks();
  private final Rows versions = new Rows("site_version", "position");
  private final Rows accessPoints = new Rows("access_point_health", "bssid");
  private final GuardedEngine engine;

  CleanReplay(List<Ruling> rulings) {
    engine = new GuardedEngine(SiteEngine.standard(stock.store), rulings);
  }

  void take(JournalSource.Entry entry) {
    var stored = new Journal.Stored(entry.position(), entry.content());
    if (entry.content() instanceof Configuration configuration && engine.takes(stored)) {
      version(entry.position(), configuration);
    }
    List<Event> events = engine.apply(stored);
    for (int i = 0; i < events.size(); i++) {
      long id = EventId.of(entry.position(), i);
      stock.see(id, events.get(i), entry.appended());
      traffic.see(id, events.get(i));
      tracks.see(events.get(i));
      health(id, events.get(i));
    }
  }

  List<Rows> tables() {
    return Stream.of(
            List.of(feed.rows, versions, accessPoints),
            stock.tables(),
            traffic.tables(),
            tracks.tables())
        .flatMap(List::stream)
        .toList();
  }

  private void version(long position, Configuration configuration) {
    versions
        .at(position)
        .set("valid_from", Times.instant(configuration.timeS()))
        .set("actor", configuration.actor())
        .set("model", Json.write(configuration.model()));
    for (AccessPoint point : engine.site().accessPoints()) {
      if (!configuration.model().accessPoints().contains(point)) {
        accessPoints.removeIf(List.of(point.bssid())::equals);
      }
    }
  }

  private void health(long id, Event event) {
    if (event instanceof AccessPointChanged change) {
      var data =
          Map.of("bssid", change.bssid(), "health", change.health(), "detail", change.detail());
      feed.add(id, "access_point", "changed", change.timeS(), data);
      accessPoints
          .at(change.bssid())
          .set("health", change.health())
          .set("detail", change.detail())
          .set("since", Times.instant(change.timeS()));
    } else if (event instanceof ReaderGap gap) {
      var data =
          Map.of(
              "reader",
              gap.reader(),
              "from",
              Times.instant(gap.fromS()),
              "to",
              Times.instant(gap.toS()),
              "cause",
              gap.cause());
      feed.add(id, "reader_gap", "detected", gap.toS(), data);
    } else if (event instanceof BatchesDropped drop) {
      var data =
          Map.of("forklift", drop.forklift(), "batches", drop.batches(), "total", drop.total());
      feed.add(id, "phone_batches", "dropped", drop.timeS(), data);
    } else if (event instanceof HealthChanged change
        && change.phase() != HealthChanged.Phase.UPDATED) {
      var symptom = change.problem().symptom();
      var data =
          Map.of(
              "id",
              change.problem().id(),
              "device",
              symptom.device(),
              "kind",
              symptom.trouble(),
              "evidence",
              symptom.evidence());
      feed.add(id, "health_problem", change.phase(), change.timeS(), data);
    }
  }
}
