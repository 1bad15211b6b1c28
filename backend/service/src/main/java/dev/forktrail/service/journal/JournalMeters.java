package dev.forktrail.service.journal;

import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.observation.Observation;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Counts what one site's journal has stored. For the writer's thread. */
final class JournalMeters {
  private final MeterRegistry registry;
  private final String site;
  private final Counter entries;
  private final Map<Class<?>, Counter> observations = new HashMap<>();

  JournalMeters(MeterRegistry registry, String site) {
    this.registry = registry;
    this.site = site;
    entries =
        Counter.builder("forktrail.journal.entries")
            .description("Entries stored in the journal")
            .tag("site", site)
            .register(registry);
  }

  void count(Parcel parcel) {
    entries.increment(parcel.items().size());
    for (Parcel.Item item : parcel.items()) {
      if (item.entry() instanceof ObservationBatch batch) {
        countRuns(batch.observations());
      }
    }
  }

  /** Observations of one kind come together, and an increment costs far more than a comparison. */
  private void countRuns(List<Observation> all) {
    int start = 0;
    for (int end = 1; end <= all.size(); end++) {
      Class<?> kind = all.get(start).getClass();
      if (end == all.size() || all.get(end).getClass() != kind) {
        observations.computeIfAbsent(kind, this::counterOf).increment(end - start);
        start = end;
      }
    }
  }

  private Counter counterOf(Class<?> kind) {
    return Counter.builder("forktrail.observations")
        .description("Observations stored in the journal")
        .tag("site", site)
        .tag("kind", kind.getSimpleName().replaceAll("\\B([A-Z])", "_$1").toLowerCase(Locale.ROOT))
        .register(registry);
  }
}
