package dev.forktrail.app.edge;

import dev.forktrail.engine.event.ReaderGap.Cause;
import dev.forktrail.engine.journal.Interruption;
import dev.forktrail.service.journal.Forwarder;
import dev.forktrail.service.journal.OpenSpool;
import dev.forktrail.service.journal.SpoolWriter;
import dev.forktrail.service.spool.Spool;
import dev.forktrail.service.storage.Times;
import dev.forktrail.service.work.Worker;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;

/** Wires the agent: readers, then the spool, then the server. */
public final class Agent {
  private static final Duration CHECK_IN_EVERY = Duration.ofMillis(500);
  private static final Duration RECONCILE_EVERY = Duration.ofMillis(100);
  private static final Duration FORWARD_AT_MOST_EVERY = Duration.ofMillis(150);
  private static final Duration REMEMBER_EVERY = Duration.ofSeconds(5);
  private static final Duration LAST_DRAIN = Duration.ofSeconds(3);

  private final Path folder;
  private final Spool spool;
  private final Dating dating;
  private final SiteReaders readers;
  private final Uplink uplink;
  private final Liaison liaison;
  private Memory saved;
  private long savedNs;

  private Agent(AgentOptions options, Path folder, ServerLink link, Spool spool, Memory memory) {
    this.folder = folder;
    this.spool = spool;
    saved = memory;
    dating =
        new Dating(
            Spool.openingOf(spool.sequence()),
            memory.runs(),
            Times.nowS() + memory.serverAheadS(),
            () -> System.nanoTime() / 1e9);
    Cause end = spool.wasClosed() ? Cause.AGENT_STOPPED : Cause.AGENT_CRASHED;
    // Before a first run, somebody else had the readers.
    var restart =
        dating
            .lastRunEndS()
            .map(endS -> new Interruption(endS, end))
            .orElse(new Interruption(dating.nowS(), Cause.CONNECTION_LOST));
    var writer = new SpoolWriter(spool, restart, dating::nowS);
    readers = new SiteReaders(memory, options.readerNetwork(dating::nowS), writer, dating);
    uplink = new Uplink(link, spool, dating);
    liaison = new Liaison(memory.site(), link, spool, dating, readers, uplink);
  }

  /** Runs until {@code stop}. {@code ready} gets the site once the agent has its settings. */
  public static void run(
      AgentOptions options, Path folder, CountDownLatch stop, Consumer<String> ready)
      throws IOException, InterruptedException {
    var link = new ServerLink(options);
    Optional<Memory> memory = Beginning.find(link, folder, stop);
    if (memory.isPresent()) {
      try (var open = new OpenSpool(folder.resolve("spool"), options.spoolMb)) {
        new Agent(options, folder, link, open.spool(), memory.get()).work(stop, ready);
      }
    }
  }

  private void work(CountDownLatch stop, Consumer<String> ready) throws InterruptedException {
    remember();
    var forwarder = new Forwarder(spool, uplink, Duration.ZERO);
    try (Worker checkingIn = Worker.start("Check-in", CHECK_IN_EVERY, liaison::checkIn);
        Worker forwarding = Worker.start("Delivery", FORWARD_AT_MOST_EVERY, forwarder::step)) {
      try (Worker connecting =
              Worker.start("Reader supervisor", RECONCILE_EVERY, readers::reconcile);
          Worker saving =
              Worker.start("Saving the settings", RECONCILE_EVERY, this::rememberNews)) {
        while (readers.settings().digest().isEmpty() && stop.getCount() > 0) {
          Thread.sleep(20);
        }
        if (stop.getCount() > 0) {
          ready.accept(saved.site());
        }
        stop.await();
      }
      readers.close();
      remember();
      long deadlineNs = System.nanoTime() + LAST_DRAIN.toNanos();
      while (spool.usedBytes() > 0 && uplink.isCheckedIn() && System.nanoTime() < deadlineNs) {
        Thread.sleep(10);
      }
    }
  }

  private void rememberNews() {
    if (!readers.settings().equals(saved.settings())
        || System.nanoTime() - savedNs > REMEMBER_EVERY.toNanos()) {
      remember();
    }
  }

  private void remember() {
    double serverAheadS = dating.nowS() + dating.shiftS() - Times.nowS();
    var now = new Memory(saved.site(), readers.settings(), serverAheadS, dating.runs());
    now.saveIn(folder);
    saved = now;
    savedNs = System.nanoTime();
  }
}
