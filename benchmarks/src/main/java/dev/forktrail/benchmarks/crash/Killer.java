package dev.forktrail.benchmarks.crash;

import dev.forktrail.benchmarks.server.TrialServer;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;

/** Deals blows to a server and its database, and starts the server again as a supervisor would. */
final class Killer {
  private static final Duration LONGEST_WORK = Duration.ofSeconds(10);
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  private interface Condition {
    boolean holds() throws IOException;
  }

  private final TrialServer server;
  private final Consumer<String> progress;
  private Duration lastStart;
  private long startedNs;
  private boolean starting;
  private boolean startLostItsDatabase;

  Killer(TrialServer server, Duration firstStart, Consumer<String> progress) {
    this.server = server;
    this.progress = progress;
    lastStart = firstStart;
  }

  void deal(Blow blow) throws IOException, InterruptedException {
    boolean early = blow.duringStart() && starting;
    if (!early) {
      awaitReady();
    }
    long dueNs =
        System.nanoTime()
            + (long) (blow.moment() * (double) (early ? lastStart : LONGEST_WORK).toNanos());
    await("the moment", () -> System.nanoTime() - dueNs >= 0);
    switch (blow.kind()) {
      case ORDERLY_STOP -> server.stop();
      case SERVER_KILL -> server.kill();
      case DATABASE_KILL -> await("PostgreSQL to run again", this::killDatabase);
    }
    progress.accept(
        blow.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ')
            + (starting ? " during the start" : " at work"));
    if (blow.kind() == Blow.Kind.DATABASE_KILL) {
      startLostItsDatabase = starting;
    } else {
      start();
    }
  }

  void awaitReady() throws IOException, InterruptedException {
    await("the server to start", () -> !starting);
  }

  private void start() throws IOException {
    server.launch();
    startedNs = System.nanoTime();
    starting = true;
    startLostItsDatabase = false;
  }

  /** The postmaster goes first, so that it cannot tidy up after its backends. */
  private boolean killDatabase() {
    Optional<ProcessHandle> postmaster = server.runningDatabase();
    postmaster.ifPresent(
        parent -> {
          List<ProcessHandle> backends = parent.descendants().toList();
          parent.destroyForcibly();
          backends.forEach(ProcessHandle::destroyForcibly);
        });
    return postmaster.isPresent();
  }

  private void await(String what, Condition condition) throws IOException, InterruptedException {
    long deadlineNs = System.nanoTime() + PATIENCE.toNanos();
    for (supervise(); !condition.holds(); supervise()) {
      if (System.nanoTime() - deadlineNs > 0) {
        throw new IOException("Waited " + PATIENCE.toMinutes() + " minutes in vain for " + what);
      }
      Thread.sleep(20);
    }
  }

  /** Only a start whose database was killed may give up. */
  private void supervise() throws IOException {
    if (!server.java().isAlive()) {
      if (!starting || !startLostItsDatabase) {
        throw new IOException("The server ended by itself");
      }
      progress.accept("the start gave up without its database, and is repeated");
      start();
    } else if (starting && server.isReady()) {
      starting = false;
      lastStart = Duration.ofNanos(System.nanoTime() - startedNs);
    }
  }
}
