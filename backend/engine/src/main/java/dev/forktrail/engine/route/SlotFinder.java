package dev.forktrail.engine.route;

import dev.forktrail.engine.route.Approaches.Approach;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.site.Slot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Predicate;

/**
 * Finds slots by driving distance, with Dijkstra's search on a grid. Making one takes a while, so
 * keep it for as long as its site model lasts. Any thread may use it.
 */
public final class SlotFinder {
  /** With the knight's moves, a path is at most 2.8% longer than the straight line. */
  private static final int[][] MOVES = {
    {1, 0}, {0, 1}, {-1, 0}, {0, -1}, {1, 1}, {1, -1}, {-1, 1}, {-1, -1},
    {2, 1}, {2, -1}, {-2, 1}, {-2, -1}, {1, 2}, {1, -2}, {-1, 2}, {-1, -2}
  };

  /** A slot, and how far it is. */
  public record Reached(Slot slot, double distanceM) {}

  private final FloorGrid grid;
  private final Approaches approaches;
  private final Map<Integer, List<Reached>> slotsByCell = new HashMap<>();

  public SlotFinder(SiteModel site) {
    grid = new FloorGrid(site);
    approaches = new Approaches(site, grid);
    for (Slot slot : site.slots()) {
      for (Approach approach : approaches.to(slot.position())) {
        slotsByCell
            .computeIfAbsent(approach.cell(), unused -> new ArrayList<>())
            .add(new Reached(slot, approach.distanceM()));
      }
    }
  }

  /** Empty when no wanted slot can be reached. */
  public Optional<Reached> nearest(Point from, Predicate<Slot> wanted) {
    double[] shortestM = new double[grid.size()];
    Arrays.fill(shortestM, Double.POSITIVE_INFINITY);
    Queue<Approach> frontier = new PriorityQueue<>(Comparator.comparingDouble(Approach::distanceM));
    for (Approach start : approaches.to(from)) {
      shortestM[start.cell()] = start.distanceM();
      frontier.add(start);
    }
    Reached best = null;
    while (!frontier.isEmpty()) {
      Approach here = frontier.remove();
      if (best != null && here.distanceM() >= best.distanceM()) {
        break;
      }
      if (here.distanceM() > shortestM[here.cell()]) {
        continue;
      }
      for (Reached beside : slotsByCell.getOrDefault(here.cell(), List.of())) {
        double distanceM = here.distanceM() + beside.distanceM();
        if ((best == null || distanceM < best.distanceM()) && wanted.test(beside.slot())) {
          best = new Reached(beside.slot(), distanceM);
        }
      }
      spread(here, shortestM, frontier);
    }
    return Optional.ofNullable(best);
  }

  private void spread(Approach here, double[] shortestM, Queue<Approach> frontier) {
    for (int[] move : MOVES) {
      int east = move[0];
      int north = move[1];
      int next = grid.beside(here.cell(), east, north);
      double distanceM = here.distanceM() + grid.cellM * Math.sqrt(east * east + north * north);
      if (grid.isOpen(next)
          && distanceM < shortestM[next]
          // The two cells that a knight's move passes over.
          && grid.isOpen(grid.beside(here.cell(), east / 2, north / 2))
          && grid.isOpen(grid.beside(next, -east / 2, -north / 2))) {
        shortestM[next] = distanceM;
        frontier.add(new Approach(next, distanceM));
      }
    }
  }
}
