package dev.forktrail.benchmarks.shift;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.forktrail.engine.pallet.Doubt;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;

/** A shift's scores. */
record Report(ShiftRun run, PrintWriter out) {
  void print() {
    List<Move> moves = run.audit.moves;
    line("Simulated: %d pallet moves in %.1f hours.%n", moves.size(), run.nowS() / 3600);
    line("| | Pallets that moved, at the end | A minute after each unloading |%n|---|---|---|");
    row("In the right zone", all -> share(all, Finding::inRightZone));
    row("Within " + Finding.NEAR_M + " m", all -> share(all, Finding::isNear));
    row("Error, median", all -> errorAt(all, 0.5));
    row("Error, 90th percentile", all -> errorAt(all, 0.9));
    row("Within the stated radius", all -> share(all, Finding::isWithinRadius));
    row("In the right slot", all -> share(all, Finding::inRightSlot));
    row("True slot among the candidates", all -> share(all, Finding::slotIsACandidate));
    row(
        "Wrong zone: has an open exception",
        all -> share(inWrongZone(all), f -> !f.doubts().isEmpty()));
    row(
        "Wrong zone: has one from its last move",
        all -> share(inWrongZone(all), Finding::isFlagged));
    line("");
    tally("Loadings", Tally.ofLoadings(moves, run.steps));
    tally("Unloadings", Tally.ofUnloadings(moves, run.steps));
    Set<String> moved = moves.stream().map(Move::sscc).collect(toSet());
    line(
        "Pallets that stood still and whose record changed: %d",
        run.steps.stream()
            .map(step -> step.pallet().sscc())
            .filter(sscc -> !moved.contains(sscc))
            .distinct()
            .count());
    var kinds =
        run.store.openDoubts().stream().collect(groupingBy(Doubt::kind, TreeMap::new, counting()));
    line("Open exceptions: %s", kinds.isEmpty() ? "none" : kinds);
    out.flush();
  }

  private void tally(String what, Tally tally) {
    line("%s: %d missed, %d invented", what, tally.missed().size(), tally.invented().size());
  }

  private void row(String title, Function<List<Finding>, String> cell) {
    line(
        "| %s | %s | %s |",
        title, cell.apply(run.audit.pallets()), cell.apply(run.audit.unloadings));
  }

  private static List<Finding> inWrongZone(List<Finding> all) {
    return all.stream().filter(finding -> !finding.inRightZone()).toList();
  }

  private static String share(List<Finding> all, Predicate<Finding> good) {
    long count = all.stream().filter(good).count();
    return all.isEmpty()
        ? "no case"
        : String.format(
            Locale.ROOT, "%.2f%% (%d of %d)", 100.0 * count / all.size(), count, all.size());
  }

  private static String errorAt(List<Finding> all, double quantile) {
    double[] errorsM = all.stream().mapToDouble(Finding::errorM).sorted().toArray();
    double errorM = errorsM[(int) Math.ceil(quantile * errorsM.length) - 1];
    return Double.isInfinite(errorM) ? "no spot" : String.format(Locale.ROOT, "%.2f m", errorM);
  }

  private void line(String format, Object... values) {
    out.println(String.format(Locale.ROOT, format, values));
  }
}
