package dev.forktrail.engine.gate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Enough of the chain's past beams to trace a hypothesis back. */
final class History {
  private static final class Frame {
    final long step;
    final int[] parent;
    final int[] speed;
    final double[] positionM;

    Frame(long step, Beam beam) {
      this.step = step;
      parent = Arrays.copyOf(beam.parent, beam.size);
      speed = Arrays.copyOf(beam.speed, beam.size);
      positionM = Arrays.copyOf(beam.positionM, beam.size);
    }
  }

  private final List<Frame> frames = new ArrayList<>();

  void add(long step, Beam beam) {
    frames.add(new Frame(step, beam));
  }

  List<Path.Point> leadingTo(int hypothesis) {
    List<Path.Point> points = new ArrayList<>();
    int at = hypothesis;
    for (int i = frames.size() - 1; i >= 0; i--) {
      Frame frame = frames.get(i);
      points.add(
          new Path.Point(
              Step.middleS(frame.step), frame.positionM[at], Speeds.mps(frame.speed[at])));
      at = frame.parent[at];
    }
    Collections.reverse(points);
    return points;
  }
}
