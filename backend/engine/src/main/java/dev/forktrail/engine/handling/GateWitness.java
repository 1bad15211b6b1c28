package dev.forktrail.engine.handling;

import dev.forktrail.engine.event.Action;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.TrackState;
import dev.forktrail.engine.math.FastMath;
import dev.forktrail.engine.site.Gate;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Checks one forklift's smoothed track against the crossings that gates reported for it. */
final class GateWitness implements Snapshotted {
  private static final double CLEAR_M = 3;
  private static final double BESIDE_M = 1;
  private static final double SURE_WITHIN_M = 4;

  /** A gate may hold an undecided pass open for 10 s after its last read. */
  private static final double VERDICT_WITHIN_S = 20;

  private static final double SAME_PASS_S = 25;
  private static final double KEPT_S = 120;

  private record Report(String gate, double startS, double endS) {}

  private final List<Report> reports = new ArrayList<>();
  private double checkedUntilS = Double.NEGATIVE_INFINITY;

  void reported(String gate, double startS, double endS) {
    reports.removeIf(report -> report.endS < endS - KEPT_S);
    reports.add(new Report(gate, startS, endS));
  }

  List<UnreadPass> check(String forklift, RecentTrack track, List<Gate> gates) {
    double untilS = Math.min(track.smoothedUntilS(), track.latestS() - VERDICT_WITHIN_S);
    List<RecentTrack.Place> way = track.between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    List<UnreadPass> unread = new ArrayList<>();
    for (int i = 1; i < way.size() && way.get(i).timeS() <= untilS; i++) {
      RecentTrack.Place at = way.get(i);
      for (int g = 0;
          g < gates.size() && at.timeS() > checkedUntilS && at.accuracyM() <= SURE_WITHIN_M;
          g++) {
        Gate gate = gates.get(g);
        if (isInDoorway(gate, way.get(i - 1), at) && !wasReported(gate, at.timeS())) {
          double before = clearSide(gate, way, i - 1, -1);
          if (before * clearSide(gate, way, i, 1) < 0) {
            unread.add(
                new UnreadPass(
                    at.timeS(), gate.id(), forklift, before < 0 ? Action.IN : Action.OUT));
            reported(gate.id(), at.timeS(), at.timeS());
          }
        }
      }
    }
    checkedUntilS = Math.max(checkedUntilS, untilS);
    return unread;
  }

  /** The gate that the newest position has taken the forklift surely out of, if any. */
  static Optional<Departure> departure(ForkliftPosition now, RecentTrack track, List<Gate> gates) {
    for (Gate gate : gates) {
      double reachM = gate.widthM() / 2 + BESIDE_M + SURE_WITHIN_M;
      if (now.state() == TrackState.GOOD
          && FastMath.length(now.x() - gate.position().x(), now.y() - gate.position().y()) < reachM
          && hasJustLeft(
              gate, track.between(now.timeS() - SAME_PASS_S, now.timeS()), now.timeS())) {
        return Optional.of(new Departure(now.timeS(), gate.id(), now.forklift()));
      }
    }
    return Optional.empty();
  }

  private static boolean hasJustLeft(Gate gate, List<RecentTrack.Place> way, double nowS) {
    int last = way.size() - 1;
    if (last < 1 || way.get(last).timeS() != nowS || !isSurelyOutside(gate, way.get(last))) {
      return false;
    }
    for (int i = last - 1; i >= 0 && !isSurelyOutside(gate, way.get(i)); i--) {
      if (insideM(gate, way.get(i)) > way.get(i).accuracyM()) {
        return true;
      }
    }
    return false;
  }

  /** The load is ahead of the phone, so half the radius is margin enough. */
  private static boolean isSurelyOutside(Gate gate, RecentTrack.Place place) {
    return insideM(gate, place) < -place.accuracyM() / 2;
  }

  private boolean wasReported(Gate gate, double timeS) {
    return reports.stream()
        .anyMatch(
            report ->
                report.gate.equals(gate.id())
                    && timeS > report.startS - SAME_PASS_S
                    && timeS < report.endS + SAME_PASS_S);
  }

  private static boolean isInDoorway(Gate gate, RecentTrack.Place from, RecentTrack.Place to) {
    return FastMath.length(to.x() - gate.position().x(), to.y() - gate.position().y())
            < gate.widthM() / 2 + BESIDE_M
        && (insideM(gate, from) < 0) != (insideM(gate, to) < 0);
  }

  /**
   * Where the way first gets clear of the doorway, going one way from an index; 0 if it does not.
   */
  private static double clearSide(Gate gate, List<RecentTrack.Place> way, int from, int step) {
    for (int i = from; i >= 0 && i < way.size(); i += step) {
      if (Math.abs(insideM(gate, way.get(i))) > CLEAR_M) {
        return insideM(gate, way.get(i));
      }
    }
    return 0;
  }

  private static double insideM(Gate gate, RecentTrack.Place place) {
    return (place.x() - gate.position().x()) * FastMath.cos(gate.headingRad())
        + (place.y() - gate.position().y()) * FastMath.sin(gate.headingRad());
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    out.writeDouble(checkedUntilS);
    out.writeInt(reports.size());
    for (Report report : reports) {
      out.writeUTF(report.gate);
      out.writeDouble(report.startS);
      out.writeDouble(report.endS);
    }
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    checkedUntilS = in.readDouble();
    for (int left = in.readInt(); left > 0; left--) {
      reports.add(new Report(in.readUTF(), in.readDouble(), in.readDouble()));
    }
  }
}
