package dev.forktrail.simulator;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/** The test drives that were asked for. A forklift makes its own one after another. */
final class Errands {
  private static final class Errand {
    final TestDrive drive;
    final double askedS;
    final CompletableFuture<Void> done = new CompletableFuture<>();
    double endS = Double.NaN;

    Errand(TestDrive drive, double askedS) {
      this.askedS = askedS;
      this.drive = drive;
    }
  }

  private final List<Errand> open = new ArrayList<>();

  /** A world that runs late must not start a drive before the time when it was asked for. */
  synchronized CompletableFuture<Void> add(TestDrive drive, double askedS) {
    var errand = new Errand(drive, askedS);
    open.add(errand);
    return errand.done;
  }

  synchronized void afterTick(World world) {
    Set<String> busy = new HashSet<>();
    for (Errand errand : List.copyOf(open)) {
      if (busy.add(errand.drive.forklift())
          && Double.isNaN(errand.endS)
          && world.timeS() >= errand.askedS) {
        try {
          errand.endS = world.start(errand.drive);
        } catch (SimulationException refusal) {
          errand.done.completeExceptionally(refusal);
        }
      } else if (world.timeS() >= errand.endS) {
        errand.done.complete(null);
      }
    }
    open.removeIf(errand -> errand.done.isDone());
  }

  synchronized void abandon() {
    open.forEach(
        errand ->
            errand.done.completeExceptionally(
                new SimulationException("The drive was broken off.")));
    open.clear();
  }
}
