package dev.forktrail.service.retention;

import dev.forktrail.service.journal.JournalStore;
import dev.forktrail.service.privacy.Privacy;
import dev.forktrail.service.privacy.PrivacySettings;
import dev.forktrail.service.run.Peers;
import dev.forktrail.service.run.Runners;
import dev.forktrail.service.site.SiteSummary;
import dev.forktrail.service.site.Sites;
import dev.forktrail.service.work.Lifecycle;
import dev.forktrail.service.work.Worker;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Paces the work on partitions and old data. All of its progress is in the database. */
@Singleton
class Retention {
  static final int BATCH_ROWS = 5_000;

  private static final Duration STEP_EVERY = Duration.ofMillis(250);
  private static final Duration PROVIDE_EVERY = Duration.ofSeconds(3);
  private static final Duration REST = Duration.ofMinutes(1);
  private static final Duration REST_AFTER_GIVING_WAY = Duration.ofSeconds(5);

  /** A site's backlog of work may take one part in this many of a core. */
  private static final int TIME_PER_WORK = 10;

  /** A change of the settings ends it early. */
  private record Rest(PrivacySettings settings, long untilNs) {}

  private final Sites sites;
  private final Runners runners;
  private final JournalStore store;
  private final Privacy privacy;
  private final Upkeep upkeep;
  private final JournalPartitions journalPartitions;
  private final TrackPartitions trackPartitions;
  private final JournalExpiry journal;
  private final TrackExpiry tracks;
  private final Thinning thinning;
  private final Peers peers;
  private final Map<String, Rest> rests = new HashMap<>();
  private long provideNs = System.nanoTime();
  private @Nullable Worker worker;

  Retention(
      Sites sites,
      Runners runners,
      JournalStore store,
      Privacy privacy,
      Upkeep upkeep,
      JournalPartitions journalPartitions,
      TrackPartitions trackPartitions,
      JournalExpiry journal,
      TrackExpiry tracks,
      Thinning thinning,
      Peers peers) {
    this.peers = peers;
    this.sites = sites;
    this.runners = runners;
    this.store = store;
    this.privacy = privacy;
    this.upkeep = upkeep;
    this.journalPartitions = journalPartitions;
    this.trackPartitions = trackPartitions;
    this.journal = journal;
    this.tracks = tracks;
    this.thinning = thinning;
  }

  private void step() {
    if (System.nanoTime() - provideNs >= 0) {
      provideNs = System.nanoTime() + PROVIDE_EVERY.toNanos();
      if (!peers.exist()) {
        journalPartitions.provide();
      }
      trackPartitions.provide();
    }
    for (SiteSummary site : sites.list()) {
      if (!runners.runsHere(site.id())) {
        continue;
      }
      PrivacySettings settings = privacy.settings(site.id());
      Rest rest = rests.get(site.id());
      if (rest == null
          || !rest.settings.equals(settings)
          || System.nanoTime() - rest.untilNs >= 0) {
        // Noted first, so that a site whose work fails does not hold up the others.
        rest(site.id(), settings, REST_AFTER_GIVING_WAY);
        rest(site.id(), settings, work(site.id(), settings));
      }
    }
  }

  private void rest(String site, PrivacySettings settings, Duration length) {
    rests.put(site, new Rest(settings, System.nanoTime() + length.toNanos()));
  }

  /** Returns how long to rest. */
  private Duration work(String site, PrivacySettings settings) {
    long startNs = System.nanoTime();
    List<Upkeep.Outcome> outcomes =
        List.of(
            upkeep.attempt(() -> journal.deleteSome(site, settings.journalDays())),
            upkeep.attempt(() -> tracks.deleteSome(site, settings.trackDays())),
            upkeep.attempt(() -> tracks.dropOne(site)),
            upkeep.attempt(() -> thinning.thinSome(site, settings.fullTrackDays())));
    store.dropBefore(site, Instant.now().minus(Duration.ofDays(settings.journalDays())));
    if (outcomes.contains(Upkeep.Outcome.GAVE_WAY)) {
      return REST_AFTER_GIVING_WAY;
    }
    return outcomes.contains(Upkeep.Outcome.MORE)
        ? Duration.ofNanos(
            Math.min(REST.toNanos(), (TIME_PER_WORK - 1) * (System.nanoTime() - startNs)))
        : REST;
  }

  void start(@Observes @Priority(Lifecycle.START_SENDERS) StartupEvent startup) {
    worker = Worker.start("Retention", STEP_EVERY, this::step);
  }

  void stop(@Observes @Priority(Lifecycle.STOP_SENDERS) ShutdownEvent shutdown) {
    if (worker != null) {
      worker.close();
    }
  }
}
