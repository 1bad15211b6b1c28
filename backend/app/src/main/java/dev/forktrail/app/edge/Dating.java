package dev.forktrail.app.edge;

import dev.forktrail.app.edge.Memory.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;

/**
 * Puts spooled times on the server's clock. Each run spools on a clock of its own, which nothing
 * sets. It is corrected only on the way out, when the server has been heard, so the correction also
 * reaches what was read before that.
 */
final class Dating {
  /** More than this is a clock that was set, and is followed at once. */
  private static final double JUMP_S = 0.5;

  private static final double MOST_DRIFT = 200e-6;

  /** A smaller change is spread over this long, as a step would bend the phase slope. */
  private static final double SPREAD_S = 20;

  private static final int MOST_RUNS = 1_000;

  final ServerClock server = new ServerClock();
  private final long opening;
  private final DoubleSupplier steadyS;
  private final double originS;
  private final double startS;
  private final List<Run> earlier;
  private double appliedS = Double.NaN;
  private double appliedAtS;

  /**
   * Begins a run.
   *
   * @param guessS the server's time, as well as it is known
   * @param steadyS seconds from any origin
   */
  Dating(long opening, List<Run> runs, double guessS, DoubleSupplier steadyS) {
    this.opening = opening;
    this.steadyS = steadyS;
    earlier = new ArrayList<>(runs.subList(Math.max(0, runs.size() - MOST_RUNS), runs.size()));
    // A machine that has lost its clock must not date reads before those that it has.
    startS = Math.max(guessS, lastRunEndS().orElse(guessS));
    originS = startS - steadyS.getAsDouble();
    earlier.removeIf(run -> run.opening() >= opening);
  }

  /** On this run's clock. */
  double nowS() {
    return originS + steadyS.getAsDouble();
  }

  /** From this run's clock to the server's, as of now. */
  double shiftS() {
    return server.best().map(ServerClock.Sample::shiftS).orElse(0.0);
  }

  /** About when the last run ended, on this run's clock. */
  synchronized Optional<Double> lastRunEndS() {
    return earlier.stream().reduce((first, next) -> next).map(run -> run.endS() + run.shiftS());
  }

  /** For {@link Memory}. */
  synchronized List<Run> runs() {
    List<Run> runs = new ArrayList<>(earlier);
    runs.add(new Run(opening, shiftS(), nowS()));
    return runs;
  }

  /** What to add to a record's times. Records are asked for in their order. */
  synchronized double shiftS(long ofOpening, double timeS) {
    if (ofOpening == opening) {
      return server.best().map(best -> follow(best, timeS)).orElse(0.0);
    }
    earlier.removeIf(run -> run.opening() < ofOpening);
    // A run that never heard the server has only guessed, but it ended before the next began.
    double nextStartS = startS + shiftS();
    return earlier.stream()
        .filter(run -> run.opening() == ofOpening)
        .mapToDouble(run -> Math.min(run.shiftS(), nextStartS + JUMP_S - run.endS()))
        .findFirst()
        .orElse(Math.min(0, nextStartS + JUMP_S - timeS));
  }

  /** Across an outage, the drift is shared out evenly. */
  private double follow(ServerClock.Sample best, double timeS) {
    double spanS = Math.max(SPREAD_S, best.atS() - appliedAtS);
    double errorS = best.shiftS() - appliedS;
    if (Double.isNaN(appliedS) || Math.abs(errorS) > JUMP_S + MOST_DRIFT * spanS) {
      appliedS = best.shiftS();
      appliedAtS = Math.max(startS, timeS);
    } else if (timeS > appliedAtS) {
      appliedS += errorS * Math.min(1, (timeS - appliedAtS) / spanS);
      appliedAtS = timeS;
    }
    return appliedS;
  }
}
