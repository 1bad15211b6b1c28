package dev.forktrail.benchmarks.track;

import dev.forktrail.recording.track.TrackMethod;
import dev.forktrail.simulator.Scenario;
import java.io.IOException;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Scores a tracker on the simulated warehouse's phones and gate reads. */
@Command(
    name = "track-check",
    description = "Scores a tracker on the simulated warehouse's phones and gate reads.",
    showDefaultValues = true,
    sortOptions = false)
public final class TrackCheck implements Callable<Integer> {
  private static final int LONGEST_S = 3600;
  private static final double SETTLE_S = 5;
  private static final double STAND_S = 30;

  @Spec private CommandSpec spec;

  @Option(names = "--seed", paramLabel = "N", description = "Seeds traffic, radio and the filter.")
  private long seed = 1;

  @Option(names = "--duration", paramLabel = "S", description = "Simulated seconds of work.")
  private int durationS = 300;

  @Option(names = "--method", paramLabel = "NAME", description = "${COMPLETION-CANDIDATES}.")
  private TrackMethod method = TrackMethod.FUSED;

  @Option(names = "--smooth", description = "Scores the history in place of the live positions.")
  private boolean smooth;

  @Option(names = "--no-imu", description = "Leaves out the phones' motion sensors.")
  private boolean noImu;

  @Option(names = "--no-losses", description = "Skips the second run, which stages losses.")
  private boolean noLosses;

  @Option(names = "--help", usageHelp = true, description = "Shows this help.")
  boolean help;

  @Override
  public Integer call() throws IOException {
    if (durationS < 1 || durationS > LONGEST_S) {
      throw new ParameterException(spec.commandLine(), "--duration must be from 1 to " + LONGEST_S);
    }
    if (smooth && !method.smooths()) {
      throw new ParameterException(spec.commandLine(), "--smooth needs --method fused");
    }
    Scenario usual = Scenario.DEFAULT;
    var shift =
        new Shift(
            new Scenario(seed, usual.forklifts(), usual.gates(), usual.band()), durationS, !noImu);
    shift.park(SETTLE_S + STAND_S);
    var score = new Score(shift);
    checkWork(shift, score);
    if (!noLosses) {
      checkLosses(shift, score);
    }
    return 0;
  }

  private void checkWork(Shift shift, Score score) {
    var run =
        new Playback(shift, shift.endS(), new Losses(shift, 0), method.newTracker(seed), smooth);
    for (int i = 0; i < run.tracks.size(); i++) {
      score.addWork(i, run.tracks.get(i), durationS);
      score.addStand(run.tracks.get(i), shift.endS() - STAND_S);
    }
    Sample errorsM = score.errorsM;
    print("Positions", "%d, %.1f%% of them good".formatted(errorsM.size(), score.good.mean()));
    print(
        "Error",
        "mean %.2f m, 90th percentile %.2f m".formatted(errorsM.mean(), errorsM.percentile(90)));
    print(
        "Radius",
        "mean %.2f m, holds %.1f%%".formatted(score.radiiM.mean(), score.insideRadius.mean()));
    print(
        "Right aisle", "%.2f%% of %d".formatted(score.rightAisle.mean(), score.rightAisle.size()));
    print(
        "Parked wander",
        "mean %.2f m, most %.2f m".formatted(score.wanderM.mean(), score.wanderM.percentile(100)));
    print("False alarms", run.alarms.size() + " about access points");
  }

  private void checkLosses(Shift shift, Score score) {
    var losses = new Losses(shift, durationS);
    var run = new Playback(shift, durationS, losses, method.newTracker(seed), smooth);
    losses.staged.forEach(loss -> score.addLoss(loss, run.tracks.get(loss.track())));
    print("Back after outage", recovery(score.afterOutageS));
    print("Back after carry", recovery(score.afterCarryS));
  }

  private static String recovery(Sample timesS) {
    if (timesS.size() == 0) {
      return "none staged; give a longer --duration";
    }
    return "median %s, 90th percentile %s, most %s; %.0f%% of %d within 3 s"
        .formatted(
            seconds(timesS.percentile(50)),
            seconds(timesS.percentile(90)),
            seconds(timesS.percentile(100)),
            timesS.percentAtMost(3),
            timesS.size());
  }

  private static String seconds(double timeS) {
    return Double.isFinite(timeS) ? "%.1f s".formatted(timeS) : "not in its round";
  }

  private void print(String name, String figures) {
    spec.commandLine().getOut().printf(Locale.ROOT, "%-18s %s%n", name, figures);
  }
}
