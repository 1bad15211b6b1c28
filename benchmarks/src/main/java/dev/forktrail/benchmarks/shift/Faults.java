package dev.forktrail.benchmarks.shift;

import dev.forktrail.engine.event.PalletChanged;
import dev.forktrail.engine.pallet.Doubt;
import dev.forktrail.engine.pallet.Spot;
import dev.forktrail.engine.pallet.Whereabouts;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Each pallet that the engine got wrong, with its steps beside the truth around that time. */
final class Faults {
  private static final double CONTEXT_S = 180;

  private record Line(double timeS, String text) {}

  private final ShiftRun run;
  private final Map<String, List<Line>> byPallet = new TreeMap<>();

  Faults(ShiftRun run) {
    this.run = run;
    Stream.concat(run.audit.unloadings.stream(), run.audit.pallets().stream())
        .filter(finding -> !finding.inRightZone() || !finding.isNear())
        .forEach(f -> add(f.move().sscc(), f.move().unloadedS(), describe(f)));
    Tally loadings = Tally.ofLoadings(run.audit.moves, run.steps);
    Tally unloadings = Tally.ofUnloadings(run.audit.moves, run.steps);
    loadings.missed().forEach(move -> add(move.sscc(), move.loadedS(), "loading missed"));
    unloadings.missed().forEach(move -> add(move.sscc(), move.unloadedS(), "unloading missed"));
    Stream.concat(loadings.invented().stream(), unloadings.invented().stream())
        .forEach(s -> add(s.pallet().sscc(), s.timeS() - Floor.START_S, s.cause() + " invented"));
  }

  void print(PrintWriter out) {
    byPallet.forEach(
        (sscc, faults) -> {
          out.println("Pallet " + sscc);
          Stream.concat(history(sscc).stream(), faults.stream().distinct())
              .filter(
                  line ->
                      faults.stream().anyMatch(f -> Math.abs(f.timeS - line.timeS) <= CONTEXT_S))
              .sorted(Comparator.comparingDouble(Line::timeS))
              .forEach(line -> out.println(format("%9.1f s  %s", line.timeS, line.text)));
          out.println();
        });
  }

  private void add(String sscc, double timeS, String fault) {
    byPallet
        .computeIfAbsent(sscc, key -> new ArrayList<>())
        .add(new Line(timeS, "WRONG   " + fault));
  }

  private List<Line> history(String sscc) {
    List<Line> lines = new ArrayList<>();
    for (Move move : run.audit.moves) {
      if (move.sscc().equals(sscc)) {
        lines.add(new Line(move.loadedS(), "truth   LOADED by " + move.forklift()));
        String place =
            format(
                "%s (%.1f, %.1f) %s",
                move.zone(), move.position().x(), move.position().y(), move.slot());
        lines.add(new Line(move.unloadedS(), "truth   UNLOADED " + place));
      }
    }
    for (PalletChanged step : run.steps) {
      if (step.pallet().sscc().equals(sscc)) {
        String text =
            format(
                "engine  %s %s: %s",
                step.cause(), describe(step.pallet().place()), step.evidence());
        lines.add(new Line(step.timeS() - Floor.START_S, text));
      }
    }
    for (Doubt doubt : run.store.openDoubts()) {
      if (doubt.pallets().contains(sscc)) {
        lines.add(
            new Line(
                doubt.timeS() - Floor.START_S, "engine  " + doubt.kind() + ": " + doubt.detail()));
      }
    }
    return lines;
  }

  private static String describe(Finding finding) {
    String off =
        finding.recorded().spot() == null ? "no spot" : format("%.1f m off", finding.errorM());
    return (finding.inRightZone() ? "" : "wrong zone, ")
        + off
        + ": "
        + describe(finding.recorded());
  }

  private static String describe(Whereabouts place) {
    Spot spot = place.spot();
    return place.zone()
        + (place.forklift() == null ? "" : " on " + place.forklift())
        + (spot == null
            ? ""
            : format(
                " (%.1f, %.1f) r %.1f %s",
                spot.x(),
                spot.y(),
                spot.radiusM(),
                spot.slots().isEmpty() ? "open floor" : spot.slots().get(0).slot()));
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
