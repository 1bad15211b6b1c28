package dev.forktrail.benchmarks.wizard;

import dev.forktrail.engine.acceptance.Assessment;
import dev.forktrail.engine.acceptance.Assessment.Outcome;
import dev.forktrail.engine.acceptance.Assessment.Phase;
import dev.forktrail.engine.acceptance.Drive;
import dev.forktrail.engine.acceptance.HeardTag;
import dev.forktrail.engine.acceptance.Limits;
import dev.forktrail.engine.event.Action;
import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.gate.GateWatcher;
import dev.forktrail.engine.site.Forklift;
import dev.forktrail.engine.site.Gate;
import dev.forktrail.engine.site.Reader;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.simulator.radio.Band;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * Commissions simulated gates from four drives each, then drives at the limits that it reported.
 */
@Command(
    name = "wizard-check",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    description = "Commissions simulated gates of known phase sign and lean.")
public final class WizardCheck implements Runnable {
  @Option(names = "--seed", description = "The first seed.")
  private int firstSeed = 101;

  @Option(names = "--seeds", description = "Seeds for each band, lean and phase.")
  private int seeds = 10;

  private static final class Tally {
    int gates;
    int enrolled;
    int passed;
    int wrong;
    int checks;
    int rightAtSpeed;
    int speedChecks;
    int rightAtMargin;
    final List<Double> marginsDb = new ArrayList<>();
    final List<Double> speedsMps = new ArrayList<>();
  }

  @Override
  public void run() {
    System.out.println(
        "| Tilt | Phase | Gates | Tags enrolled exactly | Passed | Passed with a wrong setting | Margin, dB | Right at the margin | Safe speed, m/s | Right at that speed |");
    for (int tiltDegrees : new int[] {30, 0}) {
      for (Phase phase : Phase.values()) {
        var tally = new Tally();
        for (int i = 0; i < 4 * seeds; i++) {
          // Each case has a seed of its own, and so its own steel and strays.
          commission(
              firstSeed + i + 1000L * List.of(Phase.values()).indexOf(phase),
              i % 2 == 0 ? Band.ETSI : Band.FCC,
              i / 2 % 2 == 0 ? tiltDegrees : -tiltDegrees,
              phase,
              tally);
        }
        System.out.printf(
            "| %d° | %s | %d | %d | %d | %d | %s | %d of %d | %s | %d of %d |%n",
            tiltDegrees,
            phase,
            tally.gates,
            tally.enrolled,
            tally.passed,
            tally.wrong,
            spread(tally.marginsDb),
            tally.rightAtMargin,
            tally.checks,
            spread(tally.speedsMps),
            tally.rightAtSpeed,
            tally.speedChecks);
      }
    }
  }

  private static void commission(long seed, Band band, int tiltDegrees, Phase phase, Tally tally) {
    var rig = new Rig(seed, band, tiltDegrees, phase);
    List<Drive> drives = rig.round();
    tally.gates++;
    tally.enrolled += suggestedTags(drives.get(0)).equals(rig.tags) ? 1 : 0;
    Assessment found = rig.assess(drives);
    Limits limits = found.limits();
    if (found.outcome() != Outcome.PASSED || limits == null) {
      return;
    }
    tally.passed++;
    tally.wrong += found.phase() != phase || found.leansOutward() != tiltDegrees < 0 ? 1 : 0;
    tally.marginsDb.add(limits.marginDb());
    Double speedMps = limits.safeSpeedMps();
    for (Action direction : List.of(Action.IN, Action.OUT)) {
      tally.checks++;
      tally.rightAtMargin +=
          right(rig, found, rig.drive(direction, 1.5, limits.marginDb())) ? 1 : 0;
      if (speedMps != null) {
        tally.speedsMps.add(speedMps);
        tally.speedChecks++;
        tally.rightAtSpeed += right(rig, found, rig.drive(direction, speedMps, 0)) ? 1 : 0;
      }
    }
  }

  static List<String> suggestedTags(Drive drive) {
    return HeardTag.among(Rig.GATE, drive.reads()).stream()
        .filter(tag -> tag.kind() == HeardTag.Kind.MOVING)
        .map(HeardTag::epc)
        .sorted()
        .toList();
  }

  /** Whether a site with the settings that were found judges a new drive rightly. */
  static boolean right(Rig rig, Assessment found, Drive drive) {
    Gate drawn = Rig.GATE;
    var watcher = new GateWatcher();
    watcher.configure(
        SiteModel.builder()
            .readers(List.of(new Reader("R1", "reader", 5084, null, found.phase() == Phase.RISES)))
            .gates(
                List.of(
                    new Gate(
                        drawn.id(),
                        drawn.position(),
                        0,
                        drawn.widthM(),
                        "in",
                        "out",
                        "R1",
                        found.leaning(drawn.antennas()))))
            .forklifts(List.of(new Forklift("FL1", rig.tags, 2, 2.4, 1.2)))
            .build());
    return watcher.accept("R1", drive.reads(), 1e6).stream()
        .filter(crossing -> crossing.forklift() != null)
        .map(Crossing::action)
        .toList()
        .equals(List.of(drive.declared()));
  }

  private static String spread(List<Double> values) {
    List<Double> sorted = values.stream().sorted().toList();
    return sorted.isEmpty()
        ? ""
        : sorted.get(sorted.size() / 2)
            + " ("
            + sorted.get(0)
            + " to "
            + sorted.get(sorted.size() - 1)
            + ")";
  }
}
