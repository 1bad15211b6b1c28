package dev.forktrail.service.wifi;

import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.tracking.FleetTracker;
import dev.forktrail.engine.tracking.LearnedBias;
import dev.forktrail.engine.tracking.Tracker;
import dev.forktrail.service.storage.Bytes;
import dev.forktrail.service.storage.Sql;
import jakarta.inject.Singleton;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;

/** What the tracker had learned by its last snapshot, which is at most half a minute old. */
@Singleton
class Calibration {
  private final Sql sql;

  Calibration(Sql sql) {
    this.sql = sql;
  }

  Map<String, LearnedBias> biases(String site, SiteModel model) {
    return read(site, in -> LearnedBias.read(model.accessPoints(), in)).orElse(Map.of());
  }

  /** A new tracker that knows what the running one has learned. */
  Tracker tracker(String site, SiteModel model) {
    return read(
            site,
            in -> {
              Tracker taught = untaught(model);
              taught.readLearned(in);
              return taught;
            })
        .orElseGet(() -> untaught(model));
  }

  private static Tracker untaught(SiteModel model) {
    Tracker tracker = new FleetTracker(1);
    tracker.configure(model);
    return tracker;
  }

  private <T> Optional<T> read(String site, Bytes.Reader<T> reader) {
    try {
      return sql
          .query(
              "select learned from engine_snapshot where site = ?",
              row -> Bytes.read(row.getBytes(1), reader),
              site)
          .stream()
          .findFirst();
    } catch (UncheckedIOException ofAnotherRelease) {
      // The engine could not read it either, and is learning anew.
      return Optional.empty();
    }
  }
}
