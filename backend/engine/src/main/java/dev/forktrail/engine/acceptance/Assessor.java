package dev.forktrail.engine.acceptance;

import dev.forktrail.engine.acceptance.Assessment.Outcome;
import dev.forktrail.engine.acceptance.Assessment.Phase;
import dev.forktrail.engine.event.Action;
import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.gate.PassMeasure;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Finds the phase sign first, by whether phase and signal tell of the same motion, which needs no
 * declared direction. The lean is then whatever makes the classifier agree with the technician.
 */
final class Assessor {
  /** An antenna that hears both sides alike gives less, and is then right only by luck. */
  static final double LEAST_TRAVEL_M = 1.3;

  static final double LEAST_FADE_DB = 3;

  /** One odd drive must not decide the sign. */
  private static final double MOST_LOG_ODDS_PER_DRIVE = 4;

  private static final double SURE_LOG_ODDS = 7;

  private final Trial trial;
  private final List<Drive> drives;
  private final List<PassMeasure> measures;
  private final double signLogOdds;
  private final Phase phase;

  Assessor(Trial trial) {
    this.trial = trial;
    drives =
        trial.drives().stream()
            .map(
                drive ->
                    drive.only(
                        read ->
                            trial.tags().contains(read.epc()) && HeardTag.isOf(trial.gate(), read)))
            .toList();
    measures =
        drives.stream()
            .map(drive -> PassMeasure.of(trial.gate(), trial.tags(), drive.reads()))
            .toList();
    signLogOdds =
        measures.stream()
            .mapToDouble(
                measure ->
                    Math.max(
                        -MOST_LOG_ODDS_PER_DRIVE,
                        Math.min(MOST_LOG_ODDS_PER_DRIVE, measure.signLogOdds())))
            .sum();
    boolean measured = measures.stream().anyMatch(PassMeasure::phaseMeasured);
    phase = !measured ? Phase.ABSENT : signLogOdds < 0 ? Phase.RISES : Phase.FALLS;
  }

  Assessment run() {
    List<DriveResult> inward = results(false);
    boolean outward = count(inward, DriveResult::contrary) > count(inward, DriveResult::right);
    List<DriveResult> results = outward ? results(true) : inward;
    Finding finding = judge(results);
    Limits limits =
        finding.outcome == Outcome.PASSED
            ? new Stress(bench(outward), drives).limits(results)
            : null;
    var bare =
        new Assessment(finding.outcome, finding.reason, phase, outward, results, limits, List.of());
    return new Assessment(
        finding.outcome,
        finding.reason,
        phase,
        outward,
        results,
        limits,
        new Adviser(trial, bare).advice());
  }

  private record Finding(Outcome outcome, String reason) {}

  private Finding judge(List<DriveResult> results) {
    if (count(results, DriveResult::contrary) > 0) {
      return new Finding(
          Outcome.CONTRADICTORY,
          "The drives contradict each other: "
              + numbered(results, DriveResult::contrary)
              + " looked the opposite of the rest. Discard a drive that was declared the wrong way. If none was, the antenna hears both sides alike.");
    }
    if (count(results, result -> result.reads() == 0) > 0) {
      return new Finding(
          Outcome.UNCLEAR,
          "The forklift's tags were not heard in "
              + numbered(results, result -> result.reads() == 0)
              + ". Discard a drive that did not take place.");
    }
    if (count(results, DriveResult::right) < results.size()) {
      return new Finding(
          Outcome.UNCLEAR,
          "The gate saw no single clear crossing in "
              + numbered(results, result -> !result.right())
              + ". Discard a drive that stopped or turned under the antenna; otherwise follow the advice.");
    }
    long in = Trial.DRIVES_EACH_WAY - count(results, result -> result.declared() == Action.IN);
    long out = Trial.DRIVES_EACH_WAY - count(results, result -> result.declared() == Action.OUT);
    if (in > 0 || out > 0) {
      return new Finding(
          Outcome.TOO_FEW,
          "Still to drive: "
              + (in > 0 ? in + " IN" : "")
              + (in > 0 && out > 0 ? " and " : "")
              + (out > 0 ? out + " OUT" : "")
              + ".");
    }
    if (!lopsided(results)) {
      return new Finding(
          Outcome.UNCLEAR,
          "IN and OUT look too much alike to rely on, though these drives came out right.");
    }
    if (phase != Phase.ABSENT && Math.abs(signLogOdds) < SURE_LOG_ODDS) {
      return new Finding(
          Outcome.TOO_FEW,
          "Phase and signal strength have not settled the phase sign yet. Drive again, at a steady speed.");
    }
    return new Finding(
        Outcome.PASSED, "All " + results.size() + " drives were judged as declared.");
  }

  /** Whether the antenna hears one side clearly further than the other. */
  static boolean lopsided(List<DriveResult> results) {
    return meanFadeDb(results) >= LEAST_FADE_DB
        && meanTravelM(results).orElse(LEAST_TRAVEL_M) >= LEAST_TRAVEL_M;
  }

  static double meanFadeDb(List<DriveResult> results) {
    return results.stream().mapToDouble(DriveResult::fadeDb).average().orElse(0);
  }

  static OptionalDouble meanTravelM(List<DriveResult> results) {
    return results.stream()
        .map(DriveResult::travelM)
        .filter(Objects::nonNull)
        .mapToDouble(Double::doubleValue)
        .average();
  }

  private Bench bench(boolean outward) {
    return new Bench(trial.gate(), trial, phase == Phase.RISES, outward);
  }

  private List<DriveResult> results(boolean outward) {
    Bench bench = bench(outward);
    return IntStream.range(0, drives.size())
        .mapToObj(
            i -> result(drives.get(i), measures.get(i), bench.crossings(drives.get(i)), outward))
        .toList();
  }

  private DriveResult result(
      Drive drive, PassMeasure measure, List<Crossing> crossings, boolean outward) {
    int receding = (drive.declared() == Action.IN) != outward ? 1 : -1;
    Double travelM =
        measure.phaseMeasured()
            ? measure.recededM() * (phase == Phase.RISES ? -receding : receding)
            : null;
    double fadeDb = receding * measure.fadeDb();
    int reads = drive.reads().size();
    if (crossings.size() != 1) {
      return new DriveResult(
          drive.declared(),
          crossings.isEmpty() ? null : Action.UNCERTAIN,
          0,
          reads,
          null,
          travelM,
          fadeDb);
    }
    Crossing crossing = crossings.get(0);
    Double speedMps = Double.isNaN(crossing.speedMps()) ? null : crossing.speedMps();
    return new DriveResult(
        drive.declared(),
        crossing.action(),
        crossing.confidence(),
        reads,
        speedMps,
        travelM,
        fadeDb);
  }

  private static long count(List<DriveResult> results, Predicate<DriveResult> which) {
    return results.stream().filter(which).count();
  }

  private static String numbered(List<DriveResult> results, Predicate<DriveResult> which) {
    List<String> numbers =
        IntStream.range(0, results.size())
            .filter(i -> which.test(results.get(i)))
            .mapToObj(i -> Integer.toString(i + 1))
            .toList();
    return (numbers.size() == 1 ? "drive " : "drives ") + String.join(", ", numbers);
  }
}
