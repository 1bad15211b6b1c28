package dev.forktrail.benchmarks.track;

import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.TrackState;
import dev.forktrail.engine.site.Point;
import java.util.List;

/** Lays tracks beside a shift's truth, each position at its own time. */
final class Score {
  static final double BACK_WITHIN_M = 1.5;

  /** A track that only sweeps past the true place is not back. */
  private static final double BACK_FOR_S = 1;

  final Sample errorsM = new Sample();
  final Sample radiiM = new Sample();
  final Sample insideRadius = new Sample();
  final Sample rightAisle = new Sample();
  final Sample good = new Sample();
  final Sample wanderM = new Sample();
  final Sample afterOutageS = new Sample();
  final Sample afterCarryS = new Sample();

  private final Shift shift;
  private final Aisles aisles;

  Score(Shift shift) {
    this.shift = shift;
    aisles = new Aisles(shift.site);
  }

  void addWork(int vehicle, List<ForkliftPosition> track, double untilS) {
    for (ForkliftPosition said : between(track, 0, untilS)) {
      double errorM = errorM(vehicle, said);
      errorsM.add(errorM);
      radiiM.add(said.accuracyM());
      insideRadius.count(errorM <= said.accuracyM());
      good.count(said.state() == TrackState.GOOD);
      aisles
          .at(shift.truePlace(vehicle, said.timeS()))
          .ifPresent(aisle -> rightAisle.count(aisle.holds(said.x())));
    }
  }

  /** Adds the farthest that the track gets from where it is at the given time. */
  void addStand(List<ForkliftPosition> track, double fromS) {
    List<Point> places = between(track, fromS, shift.endS()).stream().map(Score::place).toList();
    places.stream().mapToDouble(at -> at.distanceTo(places.get(0))).max().ifPresent(wanderM::add);
  }

  /** A track that is not back by the end of the round takes an infinite time. */
  void addLoss(Losses.Loss loss, List<ForkliftPosition> track) {
    Sample timesS = loss.kind() == Losses.Kind.OUTAGE ? afterOutageS : afterCarryS;
    double backS = Double.POSITIVE_INFINITY;
    for (ForkliftPosition said : between(track, loss.overS(), loss.roundEndS())) {
      boolean near = errorM(loss.vehicle(), said) <= BACK_WITHIN_M;
      backS = near ? Math.min(backS, said.timeS()) : Double.POSITIVE_INFINITY;
      if (said.timeS() - backS >= BACK_FOR_S) {
        timesS.add(backS - loss.overS());
        return;
      }
    }
    timesS.add(Double.POSITIVE_INFINITY);
  }

  private double errorM(int vehicle, ForkliftPosition said) {
    return shift.truePlace(vehicle, said.timeS()).distanceTo(place(said));
  }

  private static List<ForkliftPosition> between(
      List<ForkliftPosition> track, double fromS, double toS) {
    return track.stream().filter(said -> said.timeS() > fromS && said.timeS() <= toS).toList();
  }

  private static Point place(ForkliftPosition said) {
    return new Point(said.x(), said.y());
  }
}
