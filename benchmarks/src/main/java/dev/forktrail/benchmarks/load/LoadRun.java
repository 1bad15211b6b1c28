package dev.forktrail.benchmarks.load;

import dev.forktrail.benchmarks.server.TrialServer;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run of one size, on a fresh server. */
record LoadRun(
    Size size, int warmUpS, int measuredS, Path tapes, @Nullable Path jar, List<String> options) {
  private static final int LINE_EVERY_S = 60;
  private static final int LIVE_HEAP_EVERY_S = 600;

  Outcome run() throws IOException, InterruptedException, SQLException, ExecutionException {
    Report.print("%n%s", size);
    try (Tape tape = Tape.of(size, warmUpS + measuredS, tapes);
        var memory = new Memory()) {
      String[] javaOptions =
          Stream.concat(options.stream(), Stream.of(memory.javaOption())).toArray(String[]::new);
      long startNs = System.nanoTime();
      try (var server = new TrialServer(jar, javaOptions)) {
        return drive(server, Duration.ofNanos(System.nanoTime() - startNs), tape, memory);
      }
    }
  }

  private Outcome drive(TrialServer server, Duration firstStart, Tape tape, Memory memory)
      throws IOException, InterruptedException, SQLException, ExecutionException {
    int endS = warmUpS + measuredS;
    var cadence = new Cadence(size.forklifts());
    var tally = new Tally(cadence, endS);
    try (var site = new LoadedSite(server, size);
        Connection database = server.connect()) {
      Report.print("%,d pallets; the server is process %d", site.pallets, server.java().pid());
      var clock = new RunClock(Duration.ofSeconds(1));
      new StreamListener(cadence, clock, tally).start(site);
      FutureTask<Boolean> playing = play(new Player(site, clock, tally), tape, endS);
      var meter = new Meter(server, database, memory, clock, tally);
      meter.watchUntil(warmUpS, "warm-up");
      Meter.Reading first = meter.read();
      var liveMb = new Trend();
      for (int doneS = 0; doneS < measuredS; ) {
        doneS = Math.min(measuredS, doneS + LINE_EVERY_S);
        meter.watchUntil(warmUpS + doneS, "%d:%02d".formatted(doneS / 60, doneS % 60));
        if (doneS % LIVE_HEAP_EVERY_S == 0 && doneS < measuredS) {
          liveMb.add(doneS, memory.liveMb(server.java()));
        }
      }
      Meter.Reading last = meter.read();
      playing.get();
      liveMb.add(measuredS, memory.liveMb(server.java()));
      int heapMb = memory.pauses().stream().mapToInt(Memory.Pause::beforeMb).max().orElseThrow();
      Stored stored = Stored.in(database);
      server
          .log()
          .lines()
          .filter(line -> line.matches(".{20}(WARN|ERROR).*"))
          .limit(10)
          .forEach(System.out::println);
      return new Outcome(
          size,
          warmUpS,
          measuredS,
          tally,
          stored,
          meter.backlog.worstSince(warmUpS),
          last.cpu().since(first.cpu()),
          last.generatorSince(first),
          heapMb,
          liveMb,
          meter.residentMb,
          firstStart,
          server.restart());
    }
  }

  private static FutureTask<Boolean> play(Player player, Tape tape, int endS) {
    var playing =
        new FutureTask<>(
            () -> {
              player.play(tape, endS);
              return true;
            });
    var thread = new Thread(playing, "Player");
    thread.setDaemon(true);
    thread.start();
    return playing;
  }
}
