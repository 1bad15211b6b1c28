package dev.forktrail.service.journal;

import dev.forktrail.engine.event.ReaderGap;
import dev.forktrail.engine.journal.Interruption;
import dev.forktrail.engine.journal.JournalEntry;
import dev.forktrail.engine.journal.Tick;
import dev.forktrail.service.spool.Spool;
import dev.forktrail.service.storage.Times;
import dev.forktrail.service.work.Lifecycle;
import dev.forktrail.service.work.Worker;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * The way into the journal for what nobody can send again: readers' data. All of it passes through
 * the spool, so an outage takes no other path than a healthy day.
 */
@Singleton
public class Intake {
  /** Further behind, other senders wait, so that the engine gets the older reads first. */
  private static final Duration LONGEST_LAG = Duration.ofSeconds(5);

  private static final long SMALL_BACKLOG_BYTES = 1 << 20;
  private static final Duration FORWARD_AT_MOST_EVERY = Duration.ofMillis(5);

  private static final Duration LAST_DRAIN = Duration.ofSeconds(3);

  private final JournalStore journal;
  private final OpenSpool open;
  private final Spool spool;
  private final SpoolWriter writer;
  private final Forwarder forwarder;
  private final Worker forwarding;

  Intake(
      JournalStore journal,
      MeterRegistry registry,
      @ConfigProperty(name = "forktrail.spool-file") String file,
      @ConfigProperty(name = "forktrail.spool-mb", defaultValue = "256") int megabytes) {
    this.journal = journal;
    long writtenMs = Path.of(file).toFile().lastModified();
    open = new OpenSpool(Path.of(file), megabytes);
    spool = open.spool();
    var lastEnd =
        new Interruption(
            writtenMs > 0 ? writtenMs / 1e3 : Times.nowS(),
            spool.wasClosed() ? ReaderGap.Cause.SERVER_STOPPED : ReaderGap.Cause.SERVER_CRASHED);
    writer = new SpoolWriter(spool, lastEnd, Times::nowS);
    forwarder =
        new Forwarder(
            spool,
            new JournalDestination(journal, spool.id()),
            spool.usedBytes() > SMALL_BACKLOG_BYTES ? LONGEST_LAG : Duration.ZERO);
    register(registry);
    forwarding = Worker.start("Spool", FORWARD_AT_MOST_EVERY, forwarder::step);
  }

  /** Waits for no database. False if the entry is dropped, which the engine will hear of. */
  public boolean offer(String site, JournalEntry entry) {
    return writer.write(site, entry);
  }

  /**
   * Ticks keep their place among the reads, and stop during an outage: to the engine that is the
   * server's own absence, for which it blames no device.
   */
  public void tick(String site) {
    if (outage().isEmpty()) {
      offer(site, new Tick(Times.nowS()));
    }
  }

  /** Empty while all senders are served. */
  public Optional<Outage> outage() {
    return journal
        .outage()
        .or(() -> Optional.ofNullable(forwarder.lagsBy(LONGEST_LAG) ? Outage.CATCHING_UP : null));
  }

  private void register(MeterRegistry registry) {
    Gauge.builder("forktrail.spool.bytes", spool::usedBytes)
        .description("Reader data that waits in the spool")
        .register(registry);
    Gauge.builder("forktrail.spool.capacity.bytes", spool::capacityBytes)
        .description("What the spool can hold")
        .register(registry);
    FunctionCounter.builder("forktrail.spool.dropped", spool, each -> each.dropped().records())
        .description("Entries that the full spool has dropped")
        .register(registry);
    Gauge.builder("forktrail.journal.available", () -> outage().isEmpty() ? 1 : 0)
        .description("1 while writes are taken, 0 during an outage")
        .register(registry);
  }

  void drain(@Observes @Priority(Lifecycle.DRAIN_SPOOL) ShutdownEvent shutdown)
      throws InterruptedException {
    writer.close();
    long deadlineNs = System.nanoTime() + LAST_DRAIN.toNanos();
    while (spool.usedBytes() > 0 && journal.outage().isEmpty() && System.nanoTime() < deadlineNs) {
      Thread.sleep(10);
    }
  }

  /** After the journal, whose stop ends the forwarder's wait for a commit. */
  void stop(@Observes @Priority(Lifecycle.STOP_SPOOL) ShutdownEvent shutdown) throws IOException {
    forwarding.close();
    open.close();
  }
}
