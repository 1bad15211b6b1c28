package dev.forktrail.engine.signal;

import dev.forktrail.engine.site.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** One scan against the survey: its signal strengths, its ranges, and who is heard at all. */
final class FingerprintMatch implements Likelihood {
  private static final double RSSI_WEIGHT = 0.75;
  private static final double RANGE_WEIGHT = 1;
  private static final double HEARING_WEIGHT = 0.6;
  private static final double GAIN_DEVIATION_DB = 5;

  /** A phone's ranges are offset like the surveyor's, or, less likely, like another model's. */
  private static final double SAME_OFFSET_DEVIATION_M = 0.2;

  private static final double OTHER_OFFSET_DEVIATION_M = 3;
  private static final double OTHER_OFFSET_LOG_ODDS = -4;
  private static final int SEEDING_ACCESS_POINTS = 3;
  private static final int MOST_SEEDS_EACH = 100;

  private record Reading(Heard heard, Transmitter transmitter, double weight) {}

  private final RadioMap map;
  private final List<Reading> readings = new ArrayList<>();
  private final List<Point> seeds = new ArrayList<>();
  private final Misfit levels;
  private final Misfit ranges;
  private final double independence;

  /** A phone ranges to a few chosen access points, so only a plain scan shows who is silent. */
  private final boolean listensToAll;

  private double unsurveyedWeight;
  private double seedReachM;

  FingerprintMatch(RadioMap map, List<Heard> scan, double nowS) {
    this.map = map;
    for (Heard heard : scan) {
      Transmitter transmitter = map.transmitter(heard.bssid());
      if (transmitter == null) {
        unsurveyedWeight += Hearing.weight(heard, nowS);
      } else {
        readings.add(new Reading(heard, transmitter, Hearing.weight(heard, nowS)));
      }
    }
    levels = new Misfit(readings.size());
    ranges = new Misfit(readings.size());
    independence = Misfit.independence(readings.stream().mapToDouble(Reading::weight).sum());
    listensToAll = readings.stream().noneMatch(it -> it.heard().hasRange());
    chooseSeeds();
  }

  @Override
  public double logAt(double x, double y) {
    double logPrior = map.logPrior(x, y);
    if (logPrior == Double.NEGATIVE_INFINITY) {
      return logPrior;
    }
    double ofHearing = compare(x, y);
    double ofLevels = levels.logLikelihood(GAIN_DEVIATION_DB);
    double ofRanges = ranges.logLikelihood(SAME_OFFSET_DEVIATION_M);
    if (ofRanges < OTHER_OFFSET_LOG_ODDS) {
      ofRanges =
          Math.max(
              ofRanges, ranges.logLikelihood(OTHER_OFFSET_DEVIATION_M) + OTHER_OFFSET_LOG_ODDS);
    }
    return logPrior
        + independence * (HEARING_WEIGHT * ofHearing + RSSI_WEIGHT * ofLevels)
        + RANGE_WEIGHT * ofRanges;
  }

  /** Most readings must agree; that of an access point which the survey never heard does not. */
  @Override
  public boolean fitsAt(double x, double y) {
    compare(x, y);
    return levels.agreement(GAIN_DEVIATION_DB) + ranges.agreement(OTHER_OFFSET_DEVIATION_M)
            > unsurveyedWeight
        && ranges.agreement(OTHER_OFFSET_DEVIATION_M) >= 0;
  }

  @Override
  public List<Point> seeds() {
    return seeds;
  }

  @Override
  public double seedReachM() {
    return seedReachM;
  }

  @Override
  public double grainM() {
    return listensToAll ? map.cellM() : Math.min(map.cellM(), 0.5);
  }

  /** Fills both misfits, and returns the log chance of hearing just these access points. */
  private double compare(double x, double y) {
    Cell cell = map.cellAt(x, y);
    levels.clear();
    ranges.clear();
    double log = listensToAll ? cell.logSilence : 0;
    for (Reading reading : readings) {
      Transmitter from = reading.transmitter();
      int found = cell.find(from);
      double logOdds = cell.logOddsOfHearing(found);
      log += reading.weight() * (listensToAll ? logOdds : Math.min(0, logOdds));
      for (int channel = 0; channel < Spot.CHANNELS; channel++) {
        double value = channel == Spot.RSSI ? reading.heard().rssiDbm() : reading.heard().rangeM();
        if (!Double.isNaN(value + from.variances[channel])) {
          double error = value - from.trend(channel, x, y) - cell.correction(found, channel);
          (channel == Spot.RSSI ? levels : ranges)
              .add(error, from.variances[channel], reading.weight());
        }
      }
    }
    return log;
  }

  /** The spots that hear the strongest or nearest access points. */
  private void chooseSeeds() {
    List<Reading> strongest =
        readings.stream()
            .sorted(
                Comparator.comparingDouble((Reading it) -> -it.heard().rssiDbm())
                    .thenComparingDouble(it -> it.heard().rangeM()))
            .limit(SEEDING_ACCESS_POINTS)
            .toList();
    List<Point> spots = new ArrayList<>();
    double thinning = 1;
    for (Reading reading : strongest) {
      List<Spot.Link> links = reading.transmitter().links;
      Spots.thinned(links, MOST_SEEDS_EACH).forEach(link -> spots.add(link.at));
      thinning = Math.max(thinning, (double) links.size() / MOST_SEEDS_EACH);
    }
    seeds.addAll(spots.stream().distinct().toList());
    seedReachM = 1.5 * map.spacingM() * Math.sqrt(thinning);
  }
}
