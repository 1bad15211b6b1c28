package dev.forktrail.service.forklift;

import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.journal.Journal;
import dev.forktrail.service.site.Sites;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Takes what is uploaded about a forklift into the journal. */
@Singleton
class Uploads {
  static final Duration WAIT_FOR_JOURNAL = Duration.ofSeconds(5);

  private final Sites sites;
  private final Journal journal;

  Uploads(Sites sites, Journal journal) {
    this.sites = sites;
    this.journal = journal;
  }

  /** Completes after the commit. The batch is made only for a forklift that exists. */
  Uni<Long> store(String site, String forklift, Supplier<ObservationBatch> batch) {
    return patiently(append(site, forklift, batch));
  }

  CompletableFuture<Long> append(String site, String forklift, Supplier<ObservationBatch> batch) {
    if (sites.require(site).forklift(forklift).isEmpty()) {
      throw Refusal.notFound("forklift", forklift);
    }
    return journal.append(site, batch.get());
  }

  static Uni<Long> patiently(CompletableFuture<Long> stored) {
    return Uni.createFrom()
        .completionStage(stored)
        .ifNoItem()
        .after(WAIT_FOR_JOURNAL)
        .failWith(Uploads::notYet);
  }

  static Refusal notYet() {
    return Refusal.unavailable("The batch is not stored yet; send it again");
  }
}
