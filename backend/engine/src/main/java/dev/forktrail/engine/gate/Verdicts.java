package dev.forktrail.engine.gate;

import dev.forktrail.engine.event.Action;
import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.observation.TagRead;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Turns an estimate into a crossing with its reasons. */
final class Verdicts {
  /** From this probability of any crossing, a person should look. */
  static final double DOUBTFUL = 0.5;

  /** From this probability of one direction, stock moves. */
  static final double SURE = 0.8;

  /** From here there is no need to wait for more reads. */
  private static final double CLEAR = 0.98;

  /** The chain prunes what is less likely, so it cannot vouch for more. */
  private static final double MOST_CONFIDENT = 0.999;

  private static final double PASS_REACH_M = 3;
  private static final int PHASE_STEPS_FOR_SPEED = 8;

  private Verdicts() {}

  static boolean worthTelling(Estimate estimate) {
    return estimate.inward() + estimate.outward() >= DOUBTFUL;
  }

  static boolean sure(Estimate estimate) {
    return estimate.confidence() >= SURE;
  }

  static boolean clear(Estimate estimate) {
    return estimate.confidence() >= CLEAR;
  }

  static boolean clearlyNone(Estimate estimate) {
    return estimate.inward() + estimate.outward() <= 1 - CLEAR;
  }

  static Crossing report(Trail leader, Estimate estimate, List<Trail> load, Layout layout) {
    Path.Point doorway = estimate.path().inDoorway();
    Path pass = estimate.path().around(doorway, PASS_REACH_M);
    boolean forklift = leader.subject.forklift();
    List<String> tags = new ArrayList<>(forklift ? List.of() : leader.subject.epcs());
    List<TagRead> reads = new ArrayList<>(leader.reads());
    for (Trail carried : load) {
      tags.add(carried.subject.name());
      reads.addAll(carried.reads());
    }
    tags.sort(Comparator.naturalOrder());
    reads.sort(Comparator.comparingDouble(TagRead::timeS));
    int phaseSteps =
        leader.steps().stream()
            .flatMap(step -> step.sightings().stream())
            .mapToInt(sighting -> sighting.phaseSteps)
            .sum();
    boolean in = (estimate.direction() == Action.IN) != layout.mirrored;
    return new Crossing(
        doorway.timeS(),
        Math.min(doorway.timeS(), pass.first().timeS()),
        Math.max(doorway.timeS(), pass.last().timeS()),
        layout.gate.id(),
        forklift ? leader.subject.name() : null,
        tags,
        sure(estimate) ? (in ? Action.IN : Action.OUT) : Action.UNCERTAIN,
        Math.min(MOST_CONFIDENT, estimate.confidence()),
        phaseSteps >= PHASE_STEPS_FOR_SPEED ? Math.abs(doorway.speedMps()) : Double.NaN,
        reasons(leader, estimate, phaseSteps, load.size(), layout.mirrored),
        reads);
  }

  private static List<String> reasons(
      Trail leader, Estimate estimate, int phaseSteps, int carried, boolean mirrored) {
    List<String> reasons = new ArrayList<>();
    Path path = estimate.path();
    reasons.add(
        say(
            "%d reads fit a move from %s to %s",
            leader.reads().size(),
            place(path.first().positionM(), mirrored),
            place(path.last().positionM(), mirrored)));
    reasons.add(
        phaseSteps == 0
            ? "No phase could be used, so signal strength alone decided"
            : say("%d phase steps measured the motion", phaseSteps));
    List<Double> levels =
        leader.reads().stream().filter(Sighting::hasLevel).map(TagRead::rssiDbm).toList();
    if (!levels.isEmpty()) {
      reasons.add(
          say(
              "The signal began at %.0f dBm, peaked at %.0f dBm and ended at %.0f dBm",
              levels.get(0),
              levels.stream().max(Comparator.naturalOrder()).orElseThrow(),
              levels.get(levels.size() - 1)));
    }
    if (estimate.phaseSign() < 0 && phaseSteps > 0) {
      reasons.add(
          "The signal shows that this reader's phase runs the other way than the site model says, so it was reversed; check phaseReversed");
    }
    if (carried > 0) {
      reasons.add(say("%d other %s shared this motion", carried, carried == 1 ? "tag" : "tags"));
    }
    if (!sure(estimate)) {
      reasons.add(
          say(
              "Too close to call: IN %.0f%%, OUT %.0f%%, no crossing %.0f%%",
              100 * (mirrored ? estimate.outward() : estimate.inward()),
              100 * (mirrored ? estimate.inward() : estimate.outward()),
              100 * Math.max(0, 1 - estimate.inward() - estimate.outward())));
    }
    return reasons;
  }

  private static String place(double positionM, boolean mirrored) {
    return say(
        "%.1f m %s", Math.abs(positionM), (positionM >= 0) != mirrored ? "inside" : "outside");
  }

  @SuppressWarnings("AnnotateFormatMethod") // The engine has no Error Prone annotations.
  private static String say(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }
}
