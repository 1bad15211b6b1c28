package dev.forktrail.benchmarks.load;

import dev.forktrail.benchmarks.server.CpuTime;
import dev.forktrail.benchmarks.server.TrialServer;
import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;

/** Watches a run, and prints a line for each stretch of it. */
final class Meter {
  /** A line leaves its last seconds' batches to the next, as they may be on their way. */
  private static final int IN_FLIGHT_S = 2;

  private static final String POSITIONS =
      "select head.position, saved.position from journal_head head"
          + " join engine_progress saved using (site)";

  /** The counters at one time. */
  record Reading(
      double timeS, CpuTime cpu, double generatorS, long reads, long batches, int pauses) {
    /** In cores. */
    double generatorSince(Reading before) {
      return (generatorS - before.generatorS) / (timeS - before.timeS);
    }
  }

  final Backlog backlog = new Backlog();
  final Trend residentMb = new Trend();
  private final TrialServer server;
  private final Connection database;
  private final Memory memory;
  private final RunClock clock;
  private final Tally tally;
  private Reading last;

  Meter(TrialServer server, Connection database, Memory memory, RunClock clock, Tally tally)
      throws IOException {
    this.server = server;
    this.database = database;
    this.memory = memory;
    this.clock = clock;
    this.tally = tally;
    last = read();
    System.out.println(
        """
                  offered/s   entries  worst backlog  position, ms      never  CPU, % of a core          heap, MB   GC ms  RSS
          up to  reads batches     /s entries     ms  median  99%   max  came  Java JIT database load    used after   max   MB""");
  }

  Reading read() throws IOException {
    Duration own = ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    return new Reading(
        clock.nowS(),
        server.cpuTime(),
        (double) own.toMillis() / 1e3,
        tally.reads.get(),
        tally.batches.get(),
        memory.pauses().size());
  }

  /** Samples the backlog once a second until then, and prints the line. */
  void watchUntil(int endS, String label) throws IOException, SQLException {
    long headBefore = sampleBacklog();
    for (int second = (int) clock.nowS() + 1; second <= endS; second++) {
      clock.sleepUntil(second);
      sampleBacklog();
    }
    Reading now = read();
    double spanS = now.timeS - last.timeS;
    CpuTime.Load cpu = now.cpu.since(last.cpu);
    Backlog.Sample worst = backlog.worstSince(last.timeS);
    Delays delays = tally.positions.between(last.timeS - IN_FLIGHT_S, endS - IN_FLIGHT_S);
    List<Memory.Pause> pauses = memory.pauses().subList(last.pauses, now.pauses);
    residentMb.add(now.timeS, (double) Memory.residentMb(server.java()));
    Report.print(
        "%7s %6.0f %7.0f %6.0f %7d %6.0f %7.0f %4.0f %5.0f %5d %5.0f %3.0f %8.0f %4.0f %7d %5d %5.0f %4.0f",
        label,
        (double) (now.reads - last.reads) / spanS,
        (double) (now.batches - last.batches) / spanS,
        (double) (backlog.last().head() - headBefore) / spanS,
        worst.entries(),
        1e3 * worst.behindS(),
        delays.quantileMs(0.5),
        Math.min(delays.quantileMs(0.99), delays.longestMs()),
        delays.longestMs(),
        delays.missing(),
        100 * cpu.java(),
        100 * cpu.compiler(),
        100 * cpu.database(),
        100 * now.generatorSince(last),
        pauses.stream().mapToInt(Memory.Pause::beforeMb).max().orElse(0),
        pauses.stream().mapToInt(Memory.Pause::afterMb).min().orElse(0),
        pauses.stream().mapToDouble(Memory.Pause::ms).max().orElse(0),
        residentMb.last());
    last = now;
  }

  /** Returns the journal's head. */
  long sampleBacklog() throws SQLException {
    try (var query = database.prepareStatement(POSITIONS)) {
      ResultSet row = query.executeQuery();
      row.next();
      backlog.add(clock.nowS(), row.getLong(1), row.getLong(2));
      return row.getLong(1);
    }
  }
}
