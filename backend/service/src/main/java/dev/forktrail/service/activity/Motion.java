package dev.forktrail.service.activity;

import dev.forktrail.engine.site.Point;
import java.util.Arrays;
import java.util.List;

/** Tells driving from standing, though a parked forklift's position wanders. */
final class Motion {
  /** What a forklift did between two positions. */
  enum Kind {
    UNKNOWN,
    STANDING,
    DRIVING
  }

  /** A position that the tracker had not lost. */
  record Fix(double timeS, Point at, double accuracyM) {}

  private static final double LONGEST_GAP_S = 10;
  private static final double FASTEST_MPS = 8;
  private static final double SHORTEST_STOP_S = 4;
  private static final double SLOWEST_MPS = 0.3;
  private static final double START_AND_STOP_S = 2;

  private final List<Fix> track;
  private final Kind[] kinds;

  private Motion(List<Fix> track) {
    this.track = track;
    kinds = new Kind[Math.max(0, track.size() - 1)];
  }

  /** Item i is about the way from position i to the next. */
  static List<Kind> of(List<Fix> track) {
    Motion motion = new Motion(track);
    motion.markGapsAndJumps();
    motion.markStops();
    motion.judgeTrips();
    return List.of(motion.kinds);
  }

  private void markGapsAndJumps() {
    for (int i = 0; i < kinds.length; i++) {
      double spanS = spanS(i, i + 1);
      boolean broken =
          spanS > LONGEST_GAP_S || distanceM(i, i + 1) > FASTEST_MPS * spanS + 2 * wanderM(i);
      kinds[i] = broken ? Kind.UNKNOWN : Kind.DRIVING;
    }
  }

  private void markStops() {
    for (int first = 0; first < kinds.length; ) {
      int last = first;
      while (is(last, Kind.DRIVING) && distanceM(first, last + 1) <= wanderM(first)) {
        last++;
      }
      if (spanS(first, last) >= SHORTEST_STOP_S) {
        Arrays.fill(kinds, first, last, Kind.STANDING);
        first = last;
      } else {
        first++;
      }
    }
  }

  /** A trip that gets nowhere is wander. A real one takes its start and end back from the stops. */
  private void judgeTrips() {
    for (int first = 0; first < kinds.length; first++) {
      int last = first;
      boolean leaves = false;
      while (is(last, Kind.DRIVING)) {
        leaves |= distanceM(first, ++last) > 2 * wanderM(first);
      }
      if (leaves) {
        extend(first - 1, -1);
        last = extend(last, 1);
      } else {
        Arrays.fill(kinds, first, last, Kind.STANDING);
      }
      first = Math.max(first, last - 1);
    }
  }

  /** Returns the first step that it left as it was. */
  private int extend(int from, int direction) {
    int step = from;
    while (is(step, Kind.STANDING)
        && Math.abs(spanS(from, step)) < START_AND_STOP_S
        && distanceM(step, step + 1) >= SLOWEST_MPS * spanS(step, step + 1)) {
      kinds[step] = Kind.DRIVING;
      step += direction;
    }
    return step;
  }

  private boolean is(int step, Kind kind) {
    return step >= 0 && step < kinds.length && kinds[step] == kind;
  }

  /** How far the position may stray while the forklift stands. */
  private double wanderM(int i) {
    return Math.max(1, Math.min(3, track.get(i).accuracyM()));
  }

  private double spanS(int from, int to) {
    return track.get(to).timeS() - track.get(from).timeS();
  }

  private double distanceM(int from, int to) {
    return track.get(from).at().distanceTo(track.get(to).at());
  }
}
