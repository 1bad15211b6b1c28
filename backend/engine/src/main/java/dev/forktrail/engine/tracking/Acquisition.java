package dev.forktrail.engine.tracking;

import dev.forktrail.engine.math.SeededRandom;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Opens accounts where the latest ranges point: at a cold start, and when the track is off. */
record Acquisition(
    Hypotheses hypotheses,
    RangeWindow window,
    PhoneBias phone,
    Surroundings surroundings,
    SeededRandom random) {
  private static final int START_SEARCHES = 24;
  private static final int START_ACCOUNTS = 4;
  private static final double START_EXPONENT = 0.75;
  private static final double FOUND_SD_M = 1.5;
  private static final double APART_M = 2.5;

  private static final int FEWEST_RANGES = 3;
  private static final int CALM_SEARCHES = 1;
  private static final int WORRIED_SEARCHES = 6;

  /** Below this score for each range, the track fits too poorly to trust. */
  private static final double WORRY_PER_RANGE = 2.8;

  /** The prior log odds against the track being lost. */
  private static final double LOST_LOG_ODDS = 12;

  private static final double MIRROR_BEYOND_M = 0.83;
  private static final double MIRROR_LOG_ODDS = 1.2;
  private static final double MOST_CHALLENGE_LOG_ODDS = 6;
  private static final double CHALLENGE_EXPONENT = 0.86;
  private static final double CHALLENGE_TOLERANCE = 5;

  void start(double nowS) {
    hypotheses.all().clear();
    window.prepare(nowS, 0, phone);
    List<RangeWindow.Candidate> found = search(START_SEARCHES);
    for (RangeWindow.Candidate place : found) {
      if (hypotheses.all().size() < START_ACCOUNTS
          && !hypotheses.anyWithin(place.x(), place.y(), APART_M)) {
        open(place, START_EXPONENT * (place.score() - found.get(0).score()));
      }
    }
  }

  /** Gives a place that explains the ranges as well as the track does a chance to prove itself. */
  void challenge(double nowS, Estimate now) {
    if (window.size() < FEWEST_RANGES) {
      return;
    }
    window.prepare(nowS, now.speedMps(), phone);
    double held = window.score(now.x(), now.y(), surroundings);
    RangeWindow.Candidate rival =
        search(held < -WORRY_PER_RANGE * window.size() ? WORRIED_SEARCHES : CALM_SEARCHES).get(0);
    if (rival.score() > held + CHALLENGE_TOLERANCE
        && !hypotheses.anyWithin(rival.x(), rival.y(), APART_M)) {
      open(
          rival,
          Math.min(
              MOST_CHALLENGE_LOG_ODDS,
              CHALLENGE_EXPONENT * (rival.score() - held) - LOST_LOG_ODDS));
    }
  }

  /** A row of access points cannot tell its two sides apart, so a track beyond one gets a twin. */
  void mirror(Estimate now) {
    Coverage coverage = surroundings.coverage();
    int edge = coverage.farthestEdge(now.x(), now.y());
    double outsideM = coverage.outsideM(now.x(), now.y(), edge);
    if (outsideM > MIRROR_BEYOND_M) {
      Hypothesis image =
          hypotheses
              .best()
              .mirrored(coverage.outwardEast(edge), coverage.outwardNorth(edge), outsideM);
      if (!hypotheses.anyWithin(image.mean(State.X), image.mean(State.Y), outsideM)) {
        hypotheses.add(image, -MIRROR_LOG_ODDS);
      }
    }
  }

  private List<RangeWindow.Candidate> search(int times) {
    return Stream.generate(() -> window.search(surroundings, random))
        .limit(times)
        .sorted(Comparator.comparingDouble(place -> -place.score()))
        .toList();
  }

  private void open(RangeWindow.Candidate place, double logOdds) {
    hypotheses.add(Hypothesis.at(place.x(), place.y(), FOUND_SD_M * FOUND_SD_M, phone), logOdds);
  }
}
