package dev.forktrail.benchmarks.load;

import dev.forktrail.benchmarks.server.CpuTime;
import java.time.Duration;

/**
 * What a run measured. The tally and what is stored cover the warm-up too, and the rest does not.
 *
 * @param generatorCores the CPU time of the check itself
 */
record Outcome(
    Size size,
    int warmUpS,
    int measuredS,
    Tally tally,
    Stored stored,
    Backlog.Sample worstBacklog,
    CpuTime.Load cpu,
    double generatorCores,
    int heapMb,
    Trend liveMb,
    Trend residentMb,
    Duration firstStart,
    Duration restart) {

  int playedS() {
    return warmUpS + measuredS;
  }

  Delays positions() {
    return tally.positions.between(warmUpS, playedS());
  }

  /** The server and its database, without the JIT compiler. */
  double cores() {
    return cpu.java() + cpu.database();
  }
}
