package dev.forktrail.engine.tracking;

import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.TrackState;
import dev.forktrail.engine.math.SeededRandom;
import dev.forktrail.engine.observation.MotionSample;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.Range;
import dev.forktrail.engine.site.Forklift;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** One forklift's particle filter: the order in which the models are applied. */
final class ForkliftTrack implements Snapshotted {
  /** Within a step, particles are carried to each range's own time at constant velocity. */
  private static final double SHORTEST_STEP_S = 0.15;

  private static final double LONGEST_STEP_S = 0.5;

  /** With no range for this long there is no position, and the next range is a cold start. */
  private static final double LONGEST_COAST_S = 20;

  private static final double START_S = 1;
  private static final int START_RANGES = 6;
  private static final double CHALLENGE_EVERY_S = 1;
  private static final double RESAMPLE_BELOW_SHARE = 0.5;
  private static final double SHORTEST_RANGE_M = -20;
  private static final double LONGEST_RANGE_M = 500;
  private static final double USUAL_PHONE_HEIGHT_M = 1.5;

  private final Surroundings surroundings;
  private final SeededRandom random;
  private final TrackClock clock = new TrackClock();
  private final Particles particles = new Particles();
  private final Ranging ranging = new Ranging();
  private final Gyroscope gyroscope = new Gyroscope();
  private final Heading heading = new Heading();

  private double stateS;
  private double lastRangeS = Double.NEGATIVE_INFINITY;
  private double startingUntilS;
  private double challengedS;

  ForkliftTrack(long seed, String forkliftId, Surroundings surroundings) {
    this.random = new SeededRandom(seed, forkliftId);
    this.surroundings = surroundings;
  }

  Optional<ForkliftPosition> accept(Forklift forklift, List<Observation> observations) {
    double heightM =
        Surroundings.isCoordinate(forklift.phoneHeightM())
            ? forklift.phoneHeightM()
            : USUAL_PHONE_HEIGHT_M;
    List<Observation> inOrder = new ArrayList<>(observations);
    // A turn comes before a range of the same time, as it led up to it.
    inOrder.sort(
        Comparator.comparingDouble(Observation::timeS).thenComparing(it -> it instanceof Range));
    boolean current = false;
    for (Observation observation : inOrder) {
      if (clock.admit(observation.timeS())) {
        current |= observation.timeS() >= clock.nowS();
        if (observation instanceof MotionSample sample) {
          gyroscope.add(sample);
        }
        if (isTracking()) {
          advance();
        }
        if (observation instanceof Range range) {
          measure(range, heightM);
        }
      }
    }
    return current && isTracking()
        ? Optional.of(position(forklift.id(), heightM))
        : Optional.empty();
  }

  private boolean isTracking() {
    return clock.nowS() - lastRangeS <= LONGEST_COAST_S;
  }

  private void advance() {
    double gapS = clock.nowS() - stateS;
    if (gapS < SHORTEST_STEP_S) {
      return;
    }
    int steps = (int) Math.ceil(gapS / LONGEST_STEP_S);
    double yawRad = gyroscope.takeYawRad(clock.nowS());
    for (int step = 0; step < steps; step++) {
      MotionModel.advance(particles, gapS / steps, yawRad / steps, surroundings, random);
      renew();
    }
    heading.advance(gapS, yawRad, Mean.of(particles));
    stateS = clock.nowS();
  }

  private void measure(Range range, double heightM) {
    Anchor anchor = surroundings.anchor(range.bssid());
    boolean plausible = range.rangeM() > SHORTEST_RANGE_M && range.rangeM() < LONGEST_RANGE_M;
    if (anchor == null || !plausible) {
      return;
    }
    double nowS = clock.nowS();
    if (!isTracking()) {
      startingUntilS = nowS + START_S;
      heading.forget();
    }
    lastRangeS = nowS;
    if (nowS < startingUntilS) {
      start(range, heightM);
      return;
    }
    ranging.weigh(particles, range, anchor, heightM, range.timeS() - stateS);
    renew();
    if (nowS - challengedS >= CHALLENGE_EVERY_S) {
      challengedS = nowS;
      Mean mean = Mean.of(particles);
      RangeWindow window = ranging.window(nowS, mean, heightM, surroundings);
      Acquisition.challenge(particles, fix(mean), window, random);
    }
  }

  private void start(Range range, double heightM) {
    stateS = clock.nowS();
    challengedS = stateS;
    gyroscope.takeYawRad(stateS);
    ranging.remember(range);
    RangeWindow window = ranging.window(stateS, Mean.of(particles), heightM, surroundings);
    Acquisition.start(particles, window, random);
    if (window.size() >= START_RANGES) {
      startingUntilS = stateS;
    }
  }

  private void renew() {
    if (particles.normalise() < RESAMPLE_BELOW_SHARE * Particles.COUNT) {
      particles.resample(random);
    }
  }

  private Fix fix(Mean mean) {
    return Fix.of(particles, mean, clock.nowS() - stateS, surroundings.floor());
  }

  private ForkliftPosition position(String forkliftId, double heightM) {
    Mean mean = Mean.of(particles);
    double nowS = clock.nowS();
    Fix fix = fix(mean);
    return new ForkliftPosition(
        nowS,
        forkliftId,
        fix.x(),
        fix.y(),
        fix.accuracyM(ranging.lastingErrorM2(nowS, mean, heightM, surroundings)),
        heading.radians(),
        heading.speedMps(mean),
        TrackState.GOOD);
  }

  private List<Snapshotted> parts() {
    return List.of(random, clock, particles, ranging, gyroscope, heading);
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    for (Snapshotted part : parts()) {
      part.writeTo(out);
    }
    for (double timeS : new double[] {stateS, lastRangeS, startingUntilS, challengedS}) {
      out.writeDouble(timeS);
    }
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    for (Snapshotted part : parts()) {
      part.readFrom(in);
    }
    stateS = in.readDouble();
    lastRangeS = in.readDouble();
    startingUntilS = in.readDouble();
    challengedS = in.readDouble();
  }
}
