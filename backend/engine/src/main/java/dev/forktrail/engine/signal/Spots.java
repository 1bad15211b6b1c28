package dev.forktrail.engine.signal;

import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SurveyReading;
import dev.forktrail.engine.site.SurveyScan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** A survey's scans, gathered by place and cleaned of outliers. */
final class Spots {
  /** Scans in one square of this side make one spot, which also thins a survey made driving. */
  private static final double MERGE_M = 0.4;

  private static final double LEAST_SPACING_M = 0.6;
  private static final double MOST_SPACING_M = 10;
  private static final double OUTLIER_DEVIATIONS = 3;

  /** By channel: repeats that agree exactly do not make the next value an outlier. */
  private static final double[] LEAST_DEVIATION = {2, 0.2};

  final List<Spot> all = new ArrayList<>();

  /** The usual distance from a spot to its second nearest, which scales all smoothing. */
  final double spacingM;

  private final STRtree index = new STRtree();
  private final double[] noiseSums = new double[Spot.CHANNELS];
  private final double[] noiseCounts = new double[Spot.CHANNELS];

  Spots(List<SurveyScan> survey, Function<String, Transmitter> transmitters) {
    Map<Long, List<SurveyScan>> squares = new TreeMap<>();
    for (SurveyScan scan : survey) {
      Point at = scan.position();
      if (Math.abs(at.x()) + Math.abs(at.y()) < 1e6 && !scan.readings().isEmpty()) {
        squares.computeIfAbsent(key(at.x(), at.y(), MERGE_M), it -> new ArrayList<>()).add(scan);
      }
    }
    squares.values().forEach(scans -> add(scans, transmitters));
    spacingM = spacing();
  }

  /** Names the square of a grid that holds a place. */
  static long key(double x, double y, double sideM) {
    return Math.round(x / sideM) * 1_000_000_007L + Math.round(y / sideM);
  }

  /** How much single readings at one spot vary. */
  double noiseVariance(int channel) {
    return noiseSums[channel] / Math.max(1, noiseCounts[channel]);
  }

  List<Spot> within(Point centre, double radiusM) {
    Envelope box = new Envelope(centre.x(), centre.x(), centre.y(), centre.y());
    box.expandBy(radiusM);
    List<Spot> near = new ArrayList<>();
    index.query(
        box,
        item -> {
          if (item instanceof Spot spot && spot.at().distanceTo(centre) <= radiusM) {
            near.add(spot);
          }
        });
    return near;
  }

  private void add(List<SurveyScan> scans, Function<String, Transmitter> transmitters) {
    Moments centre = new Moments();
    Map<String, List<SurveyReading>> heard = new TreeMap<>();
    for (SurveyScan scan : scans) {
      centre.add(scan.position().x(), scan.position().y(), 1);
      scan.readings()
          .forEach(it -> heard.computeIfAbsent(it.bssid(), b -> new ArrayList<>()).add(it));
    }
    Place mean = centre.place(0, 0);
    Spot spot = new Spot(new Point(mean.x(), mean.y()));
    heard.forEach(
        (bssid, readings) -> {
          double[] means = {cleanMean(readings, Spot.RSSI), cleanMean(readings, Spot.RANGE)};
          double share = Math.min(1, (double) readings.size() / scans.size());
          var link = new Spot.Link(transmitters.apply(bssid), spot.at(), share, means);
          spot.links().add(link);
          link.transmitter.links.add(link);
        });
    all.add(spot);
    index.insert(new Envelope(mean.x(), mean.x(), mean.y(), mean.y()), spot);
  }

  /** The mean of the values near the median (Hampel's rule); NaN when there is none. */
  private double cleanMean(List<SurveyReading> readings, int channel) {
    double[] values =
        readings.stream()
            .mapToDouble(
                it ->
                    channel == Spot.RSSI
                        ? Heard.usableRssi(it.rssiDbm())
                        : Heard.usableRange(it.rangeM()))
            .filter(Double::isFinite)
            .toArray();
    if (values.length < 2) {
      return values.length == 0 ? Double.NaN : values[0];
    }
    double median = median(values);
    double deviation =
        1.48 * median(Arrays.stream(values).map(it -> Math.abs(it - median)).toArray());
    double limit = OUTLIER_DEVIATIONS * Math.max(deviation, LEAST_DEVIATION[channel]);
    double[] kept = Arrays.stream(values).filter(it -> Math.abs(it - median) <= limit).toArray();
    double mean = Arrays.stream(kept).average().orElse(median);
    noiseSums[channel] += Arrays.stream(kept).map(it -> (it - mean) * (it - mean)).sum();
    noiseCounts[channel] += kept.length - 1;
    return mean;
  }

  private double spacing() {
    double[] gapsM = thinned(all, 200).stream().mapToDouble(this::secondNearestM).toArray();
    return gapsM.length == 0 ? MOST_SPACING_M : Math.max(LEAST_SPACING_M, median(gapsM));
  }

  private double secondNearestM(Spot spot) {
    return within(spot.at(), MOST_SPACING_M).stream()
        .map(it -> it.at().distanceTo(spot.at()))
        .sorted(Comparator.naturalOrder())
        .skip(2)
        .findFirst()
        .orElse(MOST_SPACING_M);
  }

  /** At most so many of the items, taken evenly. */
  static <T> List<T> thinned(List<T> items, int most) {
    List<T> some = new ArrayList<>();
    int count = Math.min(most, items.size());
    for (int i = 0; i < count; i++) {
      some.add(items.get((int) ((long) i * items.size() / count)));
    }
    return some;
  }

  static double median(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
