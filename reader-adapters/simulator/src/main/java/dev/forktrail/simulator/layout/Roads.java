package dev.forktrail.simulator.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Two-lane roads that meet at right angles. Traffic keeps right and makes no U-turns. */
public final class Roads {
  private static final double TURN_COST_M = 5;
  private static final double CLEAR_OF_JUNCTION_M = 3.5;

  private final Map<Vec, List<Lane>> leaving = new LinkedHashMap<>();

  private record Way(Lane lane, double costM, @Nullable Way before) {}

  void connect(Vec a, Vec b) {
    leaving.computeIfAbsent(a, junction -> new ArrayList<>()).add(new Lane(a, b));
    leaving.computeIfAbsent(b, junction -> new ArrayList<>()).add(new Lane(b, a));
  }

  /** The corners of the shortest way from a place in a lane into a slot, both ends included. */
  public List<Vec> route(LanePoint start, Slot slot) {
    return route(start, slot.exit(), List.of(slot.turn().position(), slot.stop()));
  }

  public List<Vec> route(LanePoint start, LanePoint end) {
    return route(start, end, List.of(end.position()));
  }

  public List<Lane> lanes() {
    return leaving.values().stream().flatMap(List::stream).toList();
  }

  /**
   * The place in a lane, if it is in the middle of one that runs this way, and clear of junctions.
   */
  public Optional<LanePoint> standingPlace(Vec place, Vec facing) {
    for (List<Lane> lanes : leaving.values()) {
      for (Lane lane : lanes) {
        double alongM = place.plus(lane.from(), -1).dot(facing);
        if (alongM >= CLEAR_OF_JUNCTION_M
            && alongM <= lane.from().distanceTo(lane.to()) - CLEAR_OF_JUNCTION_M
            && lane.direction().dot(facing) > 0.99
            && lane.at(alongM).distanceTo(place) < 0.01) {
          return Optional.of(new LanePoint(lane, alongM));
        }
      }
    }
    return Optional.empty();
  }

  private List<Vec> route(LanePoint start, LanePoint via, List<Vec> ending) {
    List<Vec> corners = new ArrayList<>(ending);
    boolean straightAhead = start.lane().equals(via.lane()) && via.alongM() > start.alongM();
    if (!straightAhead) {
      Way way = search(start.lane(), via.lane());
      for (Way before = way.before(); before != null; way = before, before = way.before()) {
        if (turns(before.lane(), way.lane())) {
          corners.add(0, way.lane().at(0).plus(before.lane().direction().right(), Lane.OFFSET_M));
        }
      }
    }
    corners.add(0, start.position());
    return corners;
  }

  private Way search(Lane first, Lane last) {
    PriorityQueue<Way> open = new PriorityQueue<>(Comparator.comparingDouble(Way::costM));
    Set<Lane> done = new HashSet<>();
    open.add(new Way(first, 0, null));
    while (true) {
      Way way = open.remove();
      if (way.before() != null && way.lane().equals(last)) {
        return way;
      }
      if (done.add(way.lane())) {
        for (Lane next : leaving.getOrDefault(way.lane().to(), List.of())) {
          if (!next.to().equals(way.lane().from())) {
            double costM =
                next.from().distanceTo(next.to()) + (turns(way.lane(), next) ? TURN_COST_M : 0);
            open.add(new Way(next, way.costM() + costM, way));
          }
        }
      }
    }
  }

  private static boolean turns(Lane from, Lane to) {
    return from.direction().dot(to.direction()) < 0.5;
  }
}
