package dev.forktrail.benchmarks.track;

import dev.forktrail.benchmarks.track.TrueConflicts.Found;
import dev.forktrail.engine.event.NearMiss;
import dev.forktrail.simulator.traffic.StagedEncounter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Counts reports against true conflicts. */
final class NearMissScore {
  private static final double SEVERE_S = 1.5;

  static final String HEADER =
      """
      | Traffic | Conflicts found | Severe ones found | Reports that are real | Real reports with the right severity | Severe ones called severe | Called severe, and truly so |
      |---|---|---|---|---|---|---|""";

  static final class Share {
    int hits;
    int all;

    void add(boolean hit) {
      hits += hit ? 1 : 0;
      all++;
    }

    boolean reaches(double least) {
      return all > 0 && hits >= least * all;
    }

    @Override
    public String toString() {
      return all == 0
          ? "none"
          : String.format(Locale.ROOT, "%d of %d, %.1f%%", hits, all, 100.0 * hits / all);
    }
  }

  final Share found = new Share();
  final Share severeFound = new Share();
  final Share real = new Share();
  private final Share rightSeverity = new Share();
  private final Share calledSevere = new Share();
  private final Share trulySevere = new Share();

  void addTrue(Found conflict, List<NearMiss> reported) {
    List<NearMiss> matches = reported.stream().filter(conflict::matches).toList();
    found.add(!matches.isEmpty());
    if (isSevere(conflict)) {
      severeFound.add(!matches.isEmpty());
      calledSevere.add(matches.stream().anyMatch(NearMissScore::isSevere));
    }
  }

  void addReport(NearMiss miss, List<Found> truth) {
    List<Found> matches = truth.stream().filter(one -> one.matches(miss)).toList();
    boolean severe = matches.stream().anyMatch(NearMissScore::isSevere);
    real.add(!matches.isEmpty());
    if (!matches.isEmpty()) {
      rightSeverity.add(severe == isSevere(miss));
    }
    if (isSevere(miss)) {
      trulySevere.add(severe);
    }
  }

  String row(String traffic) {
    List<String> cells = new ArrayList<>(List.of(traffic));
    List.of(found, severeFound, real, rightSeverity, calledSevere, trulySevere)
        .forEach(share -> cells.add(share.toString()));
    return "| " + String.join(" | ", cells) + " |";
  }

  static boolean isDuring(StagedEncounter act, String one, String other, double timeS) {
    return Set.of(one, other).equals(Set.of(act.one(), act.other()))
        && timeS >= act.startS()
        && timeS <= act.endS();
  }

  private static boolean isSevere(Found conflict) {
    return conflict.timeToCollisionS() < SEVERE_S;
  }

  private static boolean isSevere(NearMiss miss) {
    return miss.severity() == NearMiss.Severity.SEVERE;
  }
}
