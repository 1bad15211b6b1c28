package dev.forktrail.benchmarks.gate;

import dev.forktrail.simulator.traffic.Manoeuvre;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** Prints what went wrong, then the tables. */
record Report(List<Run> runs, PrintWriter out) {
  private static final double[] SPEED_EDGES_MPS = {0, 0.5, 1.5, 2.5, 3.5};

  void printFaults() {
    for (Run run : runs) {
      run.cases.stream()
          .filter(visit -> visit.outcome() != Outcome.RIGHT)
          .forEach(visit -> line("%s %s", run.name, visit.describe(run.readsOfLoad(visit))));
      for (Verdict verdict : run.baseless) {
        line("%s NO VISIT %s: said %s", run.name, verdict.crossing().gate(), verdict.describe());
      }
    }
  }

  void printTables() {
    List<Case> all = runs.stream().flatMap(run -> run.cases.stream()).toList();
    List<Case> crossing = only(all, Case::crosses);
    header("Passes that cross");
    row("all", crossing);
    runs.forEach(run -> row(run.name, only(run.cases, Case::crosses)));
    byManoeuvre(crossing);
    for (int i = 1; i < SPEED_EDGES_MPS.length; i++) {
      double lowMps = SPEED_EDGES_MPS[i - 1];
      double highMps = SPEED_EDGES_MPS[i];
      String band = lowMps + " to " + highMps + " m/s";
      row(band, only(crossing, c -> c.speedMps() > lowMps && c.speedMps() <= highMps));
    }
    header("Visits that do not");
    byManoeuvre(only(all, visit -> !visit.crosses()));
    List<Verdict> baseless = runs.stream().flatMap(run -> run.baseless.stream()).toList();
    long firm = baseless.stream().filter(Verdict::isFirm).count();
    line("%nWith no visit at all: %d invented, %d uncertain", firm, baseless.size() - firm);
    long unheard =
        runs.stream()
            .mapToLong(
                run -> only(run.cases, c -> c.crosses() && run.readsOfLoad(c).contains(0L)).size())
            .sum();
    line("Passes with a pallet that was never read, which count as wrong: %d", unheard);
    printDelays();
    line(
        "%d reads; %.1f s of CPU in the engine",
        runs.stream().mapToLong(run -> run.reads).sum(),
        runs.stream().mapToDouble(run -> (double) run.engineCpuNs / 1e9).sum());
  }

  private void printDelays() {
    List<Double> delaysS = runs.stream().flatMap(run -> run.delaysS.stream()).sorted().toList();
    if (!delaysS.isEmpty()) {
      int last = delaysS.size() - 1;
      line(
          "Last read to verdict, %d right forklift passes: median %.2f s, 95%% %.2f s, worst %.2f s;"
              + " %d over 2 s",
          delaysS.size(),
          delaysS.get(last / 2),
          delaysS.get((int) Math.ceil(0.95 * last)),
          delaysS.get(last),
          delaysS.stream().filter(delayS -> delayS > 2).count());
    }
  }

  private void byManoeuvre(List<Case> cases) {
    for (Manoeuvre manoeuvre : Manoeuvre.values()) {
      row(manoeuvre.label(), only(cases, visit -> visit.manoeuvre() == manoeuvre));
    }
  }

  private void header(String title) {
    out.format(Locale.ROOT, "%n%-20s%7s%9s", title, "count", "share");
    for (Outcome outcome : Outcome.values()) {
      out.format(Locale.ROOT, "%10s", outcome.name().toLowerCase(Locale.ROOT));
    }
    out.println();
  }

  private void row(String title, List<Case> cases) {
    if (cases.isEmpty()) {
      return;
    }
    double percent = 100.0 * count(cases, Outcome.RIGHT) / cases.size();
    out.format(Locale.ROOT, "  %-18s%7d%8.2f%%", title, cases.size(), percent);
    for (Outcome outcome : Outcome.values()) {
      out.format(Locale.ROOT, "%10d", count(cases, outcome));
    }
    out.println();
  }

  private static int count(List<Case> cases, Outcome outcome) {
    return only(cases, visit -> visit.outcome() == outcome).size();
  }

  private static List<Case> only(List<Case> cases, Predicate<Case> wanted) {
    return cases.stream().filter(wanted).toList();
  }

  @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not a dependency.
  private void line(String format, Object... values) {
    out.println(String.format(Locale.ROOT, format, values));
  }
}
