package dev.forktrail.service.journal;

import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.observation.Observation;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Counts what this server has stored in each site's journal. */
@Singleton
public class JournalMeters {
  private record Key(String site, Class<?> kind) {}

  private final MeterRegistry registry;
  private final Map<String, Counter> entries = new ConcurrentHashMap<>();
  private final Map<Key, Counter> observations = new ConcurrentHashMap<>();

  JournalMeters(MeterRegistry registry) {
    this.registry = registry;
  }

  public void count(String site, List<Encoded> stored) {
    entries.computeIfAbsent(site, this::entryCounter).increment(stored.size());
    for (Encoded each : stored) {
      if (each.entry() instanceof ObservationBatch batch) {
        countRuns(site, batch.observations());
      }
    }
  }

  /** Observations of one kind come together, and an increment costs far more than a comparison. */
  private void countRuns(String site, List<Observation> all) {
    int start = 0;
    for (int end = 1; end <= all.size(); end++) {
      Class<?> kind = all.get(start).getClass();
      if (end == all.size() || all.get(end).getClass() != kind) {
        observations
            .computeIfAbsent(new Key(site, kind), this::observationCounter)
            .increment(end - start);
        start = end;
      }
    }
  }

  private Counter entryCounter(String site) {
    return Counter.builder("forktrail.journal.entries")
        .description("Entries stored in the journal")
        .tag("site", site)
        .register(registry);
  }

  private Counter observationCounter(Key key) {
    return Counter.builder("forktrail.observations")
        .description("Observations stored in the journal")
        .tag("site", key.site)
        .tag(
            "kind",
            key.kind.getSimpleName().replaceAll("\\B([A-Z])", "_$1").toLowerCase(Locale.ROOT))
        .register(registry);
  }
}
