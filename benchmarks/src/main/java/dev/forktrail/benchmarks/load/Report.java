package dev.forktrail.benchmarks.load;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Prints figures, and judges them. */
final class Report {
  private static final double POSITION_WITHIN_S = 0.25;
  private static final double SHARE_IN_TIME = 0.99;
  private static final double MOST_BEHIND_S = 1;
  private static final int MOST_HEAP_MB = 1000;
  private static final Duration READY_WITHIN = Duration.ofSeconds(10);
  private static final double LEAST_SHARE_CROSSED = 0.9;
  private static final double FLAT_SHARE_PER_HOUR = 0.1;
  private static final int HOUR_S = 3600;

  private boolean allMet = true;

  boolean allMet() {
    return allMet;
  }

  void add(Outcome run) {
    printFigures(run);
    judgeWork(run);
    Backlog.Sample worst = run.worstBacklog();
    double inTime = run.positions().shareWithin(POSITION_WITHIN_S);
    judge(
        worst.behindS() < MOST_BEHIND_S,
        "No backlog: at worst %,d entries and %.2f s behind, of %.0f s allowed",
        worst.entries(),
        worst.behindS(),
        MOST_BEHIND_S);
    judge(inTime >= SHARE_IN_TIME, "99%% of positions within 250 ms: %.2f%%", 100 * inTime);
    judge(run.heapMb() < MOST_HEAP_MB, "Heap under 1 GB: at most %d MB used", run.heapMb());
    judge(
        Collections.max(List.of(run.firstStart(), run.restart())).compareTo(READY_WITHIN) <= 0,
        "Ready in 10 s: %.1f s on an empty folder, %.1f s on this run's data",
        (double) run.firstStart().toMillis() / 1e3,
        (double) run.restart().toMillis() / 1e3);
    if (run.measuredS() >= HOUR_S) {
      judgeFlat("Live heap", run.liveMb());
      judgeFlat("RSS", run.residentMb());
    }
  }

  private static void printFigures(Outcome run) {
    Tally tally = run.tally();
    print("Positions in the warm-up: %s", tally.positions.between(0, run.warmUpS()));
    print("Positions after it:       %s", run.positions());
    print("Receipts after it:        %s", tally.receipts.between(run.warmUpS(), run.playedS()));
    print("Uploads to repeat: %d %s", tally.failedUploads.get(), tally.lastFailure);
    print("Events: %s", tally.events);
    print(
        "Positions faster than 0.5 m/s: %.0f%%",
        100 * tally.positionsMoving.doubleValue() / tally.positionsHeard.doubleValue());
    print(
        "CPU in %% of a core: Java %.0f, its JIT compiler %.0f, database %.0f, load generator %.0f",
        100 * run.cpu().java(),
        100 * run.cpu().compiler(),
        100 * run.cpu().database(),
        100 * run.generatorCores());
    print(
        "Live heap after a full collection, every 10 minutes and at the end: %s MB", run.liveMb());
    double perDayGb = 86_400.0 / run.playedS() / 1e9;
    print(
        "Disk a day, before retention: %.2f GB per forklift, %.2f GB per gate",
        run.stored().forkliftBytes() * perDayGb / run.size().forklifts(),
        run.stored().gateBytes() * perDayGb / run.size().gates());
  }

  private void judgeWork(Outcome run) {
    Tally tally = run.tally();
    double readsPerS = tally.reads.doubleValue() / run.playedS();
    judge(
        readsPerS >= run.size().readsPerS() && tally.readsOverflowed.get() == 0,
        "Load offered: %,.0f reads a second (%d more overflowed), %.1f ranges a second per forklift",
        readsPerS,
        tally.readsOverflowed.get(),
        tally.ranges.doubleValue() / run.playedS() / run.size().forklifts());
    judge(
        run.stored().reads() == tally.reads.get()
            && run.stored().phoneBatches() >= tally.batches.get(),
        "All stored: %,d of %,d reads, %,d of %,d phone batches",
        run.stored().reads(),
        tally.reads.get(),
        run.stored().phoneBatches(),
        tally.batches.get());
    judge(
        tally.loadedCrossings.get() > 0
            && tally.crossings() >= LEAST_SHARE_CROSSED * tally.passages.doubleValue(),
        "Crossings came: %,d for %,d true passes; with pallets %,d for %,d",
        tally.crossings(),
        tally.passages.get(),
        tally.loadedCrossings.get(),
        tally.loadedPassages.get());
  }

  private void judgeFlat(String what, Trend mb) {
    judge(
        mb.latePerHour() <= FLAT_SHARE_PER_HOUR * mb.last(),
        "%s is flat: %+.0f MB an hour in the later half, ending at %.0f MB; 10%% is allowed",
        what,
        mb.latePerHour(),
        mb.last());
  }

  /** The runs are in order of size. */
  void compare(List<Outcome> runs) {
    print(
        "%n%9s %6s %8s %10s %14s %7s",
        "forklifts", "gates", "CPU, %", "99%, ms", "live heap, MB", "RSS, MB");
    for (Outcome run : runs) {
      print(
          "%9d %6d %8.0f %10.0f %14.0f %7.0f",
          run.size().forklifts(),
          run.size().gates(),
          100 * run.cores(),
          run.positions().quantileMs(SHARE_IN_TIME),
          run.liveMb().last(),
          run.residentMb().last());
    }
    for (int i = 1; i < runs.size(); i++) {
      Outcome small = runs.get(i - 1);
      Outcome large = runs.get(i);
      double fleet = large.size().forklifts() / (double) small.size().forklifts();
      double cpu = large.cores() / small.cores();
      double heap = large.liveMb().last() / small.liveMb().last();
      double resident = large.residentMb().last() / small.residentMb().last();
      judge(
          Math.max(cpu, Math.max(heap, resident)) <= fleet,
          "%.1f times the fleet takes %.1f times the CPU, %.1f the live heap and %.1f the RSS",
          fleet,
          cpu,
          heap,
          resident);
    }
  }

  @SuppressWarnings("AnnotateFormatMethod") // the annotation is not on the class path
  private void judge(boolean met, String format, Object... values) {
    allMet &= met;
    print((met ? "met     " : "MISSED  ") + format, values);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
