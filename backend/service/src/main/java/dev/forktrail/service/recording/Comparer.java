package dev.forktrail.service.recording;

import dev.forktrail.engine.event.NearMiss;
import dev.forktrail.service.recording.Comparison.CrossingDifference;
import dev.forktrail.service.recording.Comparison.Differences;
import dev.forktrail.service.recording.Comparison.NearMissDifference;
import dev.forktrail.service.recording.Comparison.PassVerdict;
import dev.forktrail.service.recording.Comparison.TrackDifference;
import dev.forktrail.service.recording.Outcome.Pass;
import dev.forktrail.service.storage.Times;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Pairs what two engines found, and lists what is not alike. */
final class Comparer {
  private static final double SAME_PASS_S = 3;

  /** One finding as each side has it; {@code either} is one that is present. */
  private record Pair<T>(T either, @Nullable T inForce, @Nullable T trial) {}

  private Comparer() {}

  static Comparison compare(Outcome inForce, Outcome trial) {
    return new Comparison(
        inForce.totals(),
        trial.totals(),
        Differences.of(
            differing(inForce.passes, trial.passes, Comparer::samePass, Comparer::sameVerdict)
                .map(Comparer::ofPass)
                .sorted(Comparator.comparing(CrossingDifference::time))
                .toList()),
        Differences.of(
            differing(
                    inForce.nearMisses,
                    trial.nearMisses,
                    Comparer::sameEncounter,
                    (one, other) -> one.severity() == other.severity())
                .map(Comparer::ofNearMiss)
                .sorted(Comparator.comparing(NearMissDifference::time))
                .toList()),
        Stream.concat(inForce.tracks.keySet().stream(), trial.tracks.keySet().stream())
            .distinct()
            .map(id -> ofTracks(id, inForce.trackOf(id), trial.trackOf(id)))
            .sorted(Comparator.comparingDouble(TrackDifference::medianShiftM).reversed())
            .toList());
  }

  /** Findings that are alike are paired first, so that none is taken by a near neighbour. */
  private static <T> Stream<Pair<T>> differing(
      List<T> inForce, List<T> trial, BiPredicate<T, T> same, BiPredicate<T, T> alike) {
    List<T> unpaired = new ArrayList<>(trial);
    List<T> changed = new ArrayList<>();
    for (T one : inForce) {
      if (take(unpaired, one, same.and(alike)) == null) {
        changed.add(one);
      }
    }
    List<Pair<T>> pairs = new ArrayList<>();
    changed.forEach(one -> pairs.add(new Pair<>(one, one, take(unpaired, one, same))));
    unpaired.forEach(other -> pairs.add(new Pair<>(other, null, other)));
    return pairs.stream();
  }

  private static <T> @Nullable T take(List<T> from, T one, BiPredicate<T, T> matches) {
    for (int i = 0; i < from.size(); i++) {
      if (matches.test(one, from.get(i))) {
        return from.remove(i);
      }
    }
    return null;
  }

  private static boolean samePass(Pass one, Pass other) {
    return Math.abs(one.timeS() - other.timeS()) <= SAME_PASS_S
        && ((one.forklift() != null && one.forklift().equals(other.forklift()))
            || !Collections.disjoint(one.tags(), other.tags()));
  }

  private static boolean sameVerdict(Pass one, Pass other) {
    return one.gate().equals(other.gate())
        && one.action() == other.action()
        && Objects.equals(one.forklift(), other.forklift())
        && one.tags().equals(other.tags());
  }

  private static boolean sameEncounter(NearMiss one, NearMiss other) {
    return one.forklift().equals(other.forklift())
        && one.otherForklift().equals(other.otherForklift())
        && one.startS() <= other.endS() + SAME_PASS_S
        && other.startS() <= one.endS() + SAME_PASS_S;
  }

  private static CrossingDifference ofPass(Pair<Pass> pair) {
    return new CrossingDifference(
        Times.instant(pair.either().timeS()),
        pair.either().forklift(),
        verdictOf(pair.inForce()),
        verdictOf(pair.trial()));
  }

  private static @Nullable PassVerdict verdictOf(@Nullable Pass pass) {
    return pass == null
        ? null
        : new PassVerdict(pass.gate(), pass.action(), pass.confidence(), pass.tags().size());
  }

  private static NearMissDifference ofNearMiss(Pair<NearMiss> pair) {
    NearMiss inForce = pair.inForce();
    NearMiss trial = pair.trial();
    return new NearMissDifference(
        Times.instant(pair.either().timeS()),
        List.of(pair.either().forklift(), pair.either().otherForklift()),
        inForce == null ? null : inForce.severity(),
        trial == null ? null : trial.severity());
  }

  private static TrackDifference ofTracks(String id, SampledTrack inForce, SampledTrack trial) {
    double[] shiftsM = inForce.distancesM(trial);
    return new TrackDifference(
        id,
        Outcome.mean(inForce.accuraciesM()),
        Outcome.mean(trial.accuraciesM()),
        shiftsM.length == 0 ? 0 : shiftsM[shiftsM.length / 2],
        shiftsM.length == 0 ? 0 : shiftsM[shiftsM.length - 1]);
  }
}
