package dev.forktrail.engine.tracking;

import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.math.SeededRandom;
import dev.forktrail.engine.observation.AnchorRange;
import dev.forktrail.engine.observation.MotionSample;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.PositionFix;
import dev.forktrail.engine.observation.Range;
import dev.forktrail.engine.site.Gate;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;

/** Follows one run of a forklift's measurements: the order in which the models are applied. */
final class Track implements Snapshotted {
  /** Within a step, filters are carried to each range's own time at constant velocity. */
  private static final double SHORTEST_STEP_S = 0.19;

  private static final int LONGEST_STEP_S = 1;

  /** With no measurement for this long there is no position, and the next one is a cold start. */
  private static final int LONGEST_COAST_S = 20;

  private static final int START_S = 1;
  private static final int START_RANGES = 6;
  private static final int TEACHING_SPREAD_M2 = 5;
  private static final double CHALLENGE_EVERY_S = 0.5;

  // Fitted so that about 95% of errors on real recordings fall inside the radius.
  private static final double SPREAD_FACTOR = 3.8;
  private static final double MISFIT_FACTOR = 0.12;
  private static final double LEAST_RADIUS_M = 0.8;

  final TrackClock clock = new TrackClock();
  final PhoneBias phone = new PhoneBias();

  private final String forklift;
  private final Surroundings surroundings;
  private final SeededRandom random;
  private final Hypotheses hypotheses = new Hypotheses();
  private final Ranging ranging = new Ranging(phone);
  private final RangeWindow window = new RangeWindow();
  private final MotionSensors sensors = new MotionSensors();
  private final Heading heading = new Heading();
  private final Fixes fixes = new Fixes(hypotheses, phone);
  private final Walls walls = new Walls();
  private final Hindsight hindsight;
  private final Acquisition acquisition;
  private final Projection scratch = new Projection();
  private final Estimate before = new Estimate();
  private final Estimate now = new Estimate();

  private double heightM;
  private double stateS;
  private double measuredS = Double.NEGATIVE_INFINITY;
  private double startingUntilS;
  private double challengedS;
  private double odometerM;
  private boolean good;

  Track(long seed, String forklift, Surroundings surroundings) {
    this.forklift = forklift;
    this.surroundings = surroundings;
    random = new SeededRandom(seed, forklift);
    hindsight = new Hindsight(forklift, surroundings);
    acquisition = new Acquisition(hypotheses, window, phone, surroundings, random);
  }

  boolean isLive() {
    return !hypotheses.all().isEmpty();
  }

  /** Takes an observation that the clock has admitted. History that falls due goes to events. */
  void accept(Observation observation, double phoneHeightM, List<Event> events) {
    heightM = phoneHeightM;
    if (observation instanceof MotionSample sample) {
      sensors.add(sample);
    }
    if (isLive() && clock.nowS() - measuredS > LONGEST_COAST_S) {
      settle(events);
      hypotheses.all().clear();
    }
    if (isLive() && clock.nowS() - stateS >= SHORTEST_STEP_S) {
      step(events);
    }
    if (observation instanceof Range range) {
      measure(range);
    } else if (observation instanceof AnchorRange range && Plausible.range(range)) {
      if (!startsWith(
          new RangeWindow.Circle(
              range.timeS(),
              range.x(),
              range.y(),
              range.heightM() - heightM,
              range.rangeM(),
              Fixes.varianceM2(range)))) {
        fixes.range(range, heightM, range.timeS() - stateS);
      }
    } else if (observation instanceof PositionFix fix && Plausible.fix(fix)) {
      noteMeasurement();
      startingUntilS = stateS;
      fixes.position(fix, fix.timeS() - stateS);
    }
  }

  private void measure(Range range) {
    Anchor anchor = surroundings.anchor(range.bssid());
    if (anchor == null || !Plausible.range(range)) {
      return;
    }
    anchor.health.heard(range.timeS());
    if (anchor.health.isLeftOut() && isLive()) {
      // It is only watched, so that it can clear its name.
      hindsight.add(range, anchor, good ? now.speedMps() * 2 * SHORTEST_STEP_S : 0);
    } else if (!startsWith(
        new RangeWindow.Circle(
            range.timeS(),
            anchor.x(),
            anchor.y(),
            anchor.heightM() - heightM,
            range.rangeM() - anchor.biasM(range.rangeM()),
            Double.NaN))) {
      double travelM =
          ranging.weigh(hypotheses, range, anchor, heightM, range.timeS() - stateS, odometerM);
      hindsight.add(range, anchor, good ? travelM : 0);
    }
  }

  /** Until a few ranges are in, each one starts the search afresh. */
  private boolean startsWith(RangeWindow.Circle circle) {
    window.add(circle);
    noteMeasurement();
    if (clock.nowS() >= startingUntilS) {
      return false;
    }
    stateS = clock.nowS();
    challengedS = stateS;
    acquisition.start(stateS);
    startingUntilS = window.size() >= START_RANGES ? stateS : startingUntilS;
    return true;
  }

  private void noteMeasurement() {
    if (!isLive()) {
      stateS = clock.nowS();
      startingUntilS = stateS + START_S;
      good = false;
      heading.forget();
      sensors.take(stateS, 1);
    }
    measuredS = clock.nowS();
  }

  private void step(List<Event> events) {
    double gapS = clock.nowS() - stateS;
    Travel travel = sensors.take(clock.nowS(), gapS);
    hypotheses.tidy(travel.hasGyro());
    if (travel.hasGyro()) {
      hypotheses.trySteering(phone);
    }
    phone.takeFrom(hypotheses.best());
    hypotheses.mix(before);
    good = before.spreadM2() < TEACHING_SPREAD_M2;

    int parts = (int) Math.ceil(gapS / LONGEST_STEP_S);
    Travel part = travel.part(parts);
    for (Hypothesis one : hypotheses.all()) {
      for (int i = 0; i < parts; i++) {
        one.predict(part, phone.offsetDriftM2PerS(), scratch);
      }
    }
    hypotheses.mix(now);
    hindsight.smoother.add(
        stateS,
        before,
        now,
        gapS,
        hypotheses.best().motion instanceof SteeredMotion ? travel.yawRad() : 0);
    hypotheses.all().forEach(one -> walls.apply(one, surroundings, gapS, now.speedMps()));
    heading.advance(gapS, travel.yawRad(), now);
    hypotheses.favourSteered(now.speedMps() * gapS);
    odometerM += now.speedMps() * gapS;
    stateS = clock.nowS();
    if (stateS - challengedS >= CHALLENGE_EVERY_S && stateS - measuredS < LONGEST_STEP_S) {
      challengedS = stateS;
      acquisition.challenge(stateS, now);
      acquisition.mirror(now);
    }
    if (hindsight.isDue()) {
      hindsight.settle(stateS, now, false, phone, heightM, events);
      surroundings.reviewAround(now.x(), now.y(), stateS, good);
    }
  }

  void passedGate(Gate gate, double timeS) {
    double ageS = stateS - timeS;
    if (isLive() && ageS > -LONGEST_STEP_S && hindsight.smoother.reaches(timeS)) {
      fixes.gate(
          gate,
          hindsight.smoother.smooth(stateS, hypotheses.mix(before)).at(timeS),
          before,
          Math.max(0, ageS));
    }
  }

  /** The position at the clock's time. */
  ForkliftPosition position() {
    hypotheses.mix(before).coast(clock.nowS() - stateS);
    double x = before.x();
    double y = before.y();
    double[] footing = hypotheses.best().footing;
    if (!surroundings.floor().isFree(x, y)
        && before.distanceM(footing[0], footing[1]) < 2 * radiusM(before)) {
      // The mean of two aisles is in the rack between them.
      x = footing[0];
      y = footing[1];
    }
    double accuracyM = radiusM(before);
    return new ForkliftPosition(
        clock.nowS(),
        forklift,
        x,
        y,
        accuracyM,
        heading.radians(),
        heading.speedMps(before),
        Positions.stateOf(accuracyM, clock.nowS() - measuredS));
  }

  void keepToSmooth(ForkliftPosition position) {
    hindsight.add(position);
  }

  /** Keeps history in order when a position from elsewhere comes next. */
  void settlePositions(List<Event> events) {
    if (hindsight.holdsPositions()) {
      settle(events);
    }
  }

  /** Turns all positions so far into history. */
  void settle(List<Event> events) {
    if (isLive()) {
      hindsight.settle(stateS, hypotheses.mix(before), true, phone, heightM, events);
    }
  }

  /** The filters' spread alone is too small where ranges fit them badly. */
  private double radiusM(Estimate estimate) {
    return Math.sqrt(
        SPREAD_FACTOR * estimate.spreadM2()
            + MISFIT_FACTOR * ranging.misfitM2()
            + LEAST_RADIUS_M * LEAST_RADIUS_M * Math.min(1, 25 * estimate.spreadM2()));
  }

  private List<Snapshotted> parts() {
    return List.of(
        random, clock, phone, hypotheses, ranging, window, sensors, heading, hindsight, now.state);
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    for (Snapshotted part : parts()) {
      part.writeTo(out);
    }
    Doubles.write(out, heightM, stateS, measuredS, startingUntilS, challengedS, odometerM);
    out.writeBoolean(good);
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    for (Snapshotted part : parts()) {
      part.readFrom(in);
    }
    heightM = in.readDouble();
    stateS = in.readDouble();
    measuredS = in.readDouble();
    startingUntilS = in.readDouble();
    challengedS = in.readDouble();
    odometerM = in.readDouble();
    good = in.readBoolean();
  }
}
