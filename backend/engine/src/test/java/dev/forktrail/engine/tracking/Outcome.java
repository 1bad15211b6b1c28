package dev.forktrail.engine.tracking;

import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.site.Point;
import java.util.List;
import java.util.stream.IntStream;

/** What the tracker said after each batch of a drive, beside the truth. */
record Outcome(List<ForkliftPosition> positions, List<Point> truth) {
  double meanErrorM() {
    return indexes().mapToDouble(this::errorM).average().orElseThrow();
  }

  double lastErrorM() {
    return errorM(positions.size() - 1);
  }

  double shareWithinRadius() {
    return (double) indexes().filter(i -> errorM(i) <= positions.get(i).accuracyM()).count()
        / positions.size();
  }

  ForkliftPosition last() {
    return positions.get(positions.size() - 1);
  }

  private IntStream indexes() {
    return IntStream.range(0, positions.size());
  }

  private double errorM(int i) {
    return truth.get(i).distanceTo(new Point(positions.get(i).x(), positions.get(i).y()));
  }
}
