package dev.forktrail.benchmarks.shift;

import dev.forktrail.engine.event.PalletChanged;
import dev.forktrail.engine.event.PalletChanged.Cause;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * True loadings or unloadings against the engine's. Each step answers for at most one move, of the
 * same pallet and at about its time.
 */
record Tally(List<Move> missed, List<PalletChanged> invented) {
  private static final double TOLERANCE_S = 20;

  static Tally ofLoadings(List<Move> moves, List<PalletChanged> steps) {
    return of(moves, Move::loadedS, steps, Cause.LOADED);
  }

  static Tally ofUnloadings(List<Move> moves, List<PalletChanged> steps) {
    return of(moves, Move::unloadedS, steps, Cause.UNLOADED);
  }

  private static Tally of(
      List<Move> moves, ToDoubleFunction<Move> trueS, List<PalletChanged> steps, Cause cause) {
    List<Move> missed = new ArrayList<>();
    List<PalletChanged> spare =
        new ArrayList<>(steps.stream().filter(step -> step.cause() == cause).toList());
    for (Move move : moves) {
      ToDoubleFunction<PalletChanged> gapS =
          step -> Math.abs(step.timeS() - Floor.START_S - trueS.applyAsDouble(move));
      spare.stream()
          .filter(step -> gapS.applyAsDouble(step) <= TOLERANCE_S)
          .filter(step -> step.pallet().sscc().equals(move.sscc()))
          .filter(
              step ->
                  cause != Cause.LOADED || move.forklift().equals(step.pallet().place().forklift()))
          .min(Comparator.comparingDouble(gapS))
          .ifPresentOrElse(spare::remove, () -> missed.add(move));
    }
    return new Tally(missed, spare);
  }
}
