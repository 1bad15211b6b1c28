package dev.forktrail.benchmarks.track;

import dev.forktrail.simulator.traffic.StagedEncounter;
import java.io.PrintWriter;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The scores of staged and ordinary runs, apart and together. */
final class NearMissReport {
  final NearMissScore acted = new NearMissScore();
  final NearMissScore together = new NearMissScore();

  private final NearMissScore ordinary = new NearMissScore();
  private final Map<StagedEncounter.Kind, NearMissScore> byKind =
      new EnumMap<>(StagedEncounter.Kind.class);
  private final NearMissScore.Share decoysReported = new NearMissScore.Share();

  /** Together they count the drives to and from the acts too. */
  void add(NearMissRun run) {
    run.addTo(together);
    if (run.acts().isEmpty()) {
      run.addTo(ordinary);
    }
    for (StagedEncounter act : run.acts()) {
      NearMissRun part = run.during(act);
      part.addTo(acted);
      if (act.kind().isDecoy()) {
        decoysReported.add(!part.reported().isEmpty());
      } else {
        part.addTo(byKind.computeIfAbsent(act.kind(), unused -> new NearMissScore()));
      }
    }
  }

  boolean meetsTargets() {
    return together.severeFound.reaches(0.9) && together.real.reaches(0.8);
  }

  void print(PrintWriter out) {
    List.of(
            NearMissScore.HEADER,
            acted.row("Staged"),
            ordinary.row("Ordinary"),
            together.row("Together"))
        .forEach(out::println);
    byKind.forEach((kind, score) -> out.println(score.row("`" + kind + "`")));
    out.println();
    out.println("Decoys reported: " + decoysReported);
    out.println(
        "90% of severe ones found and 80% of reports real: " + (meetsTargets() ? "met" : "missed"));
    out.flush();
  }
}
