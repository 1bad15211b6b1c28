package dev.forktrail.engine.survey;

import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.Range;
import dev.forktrail.engine.observation.Scan;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SurveyReading;
import dev.forktrail.engine.site.SurveyScan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a phone measured in a stretch.
 *
 * @param observations in time order; those before the stretch only warm up an accuracy check
 */
public record Take(Stretch stretch, List<Observation> observations) {
  private static final double SCAN_S = 1;
  private static final double SHORTEST_SCAN_S = 0.4;
  private static final double LONGEST_RANGE_M = 200;

  public Take {
    observations =
        observations.stream().sorted(Comparator.comparingDouble(Observation::timeS)).toList();
  }

  /** One for each second or metre, with the median of each access point's readings. */
  List<SurveyScan> scans() {
    double scanS = Math.max(SHORTEST_SCAN_S, SCAN_S / Math.max(1, stretch.speedMps()));
    Map<Integer, List<Range>> windows = new TreeMap<>();
    for (Observation observation : observations) {
      Range heard = stretch.holds(observation.timeS()) ? usable(observation) : null;
      if (heard != null) {
        int window = (int) ((heard.timeS() - stretch.startS()) / scanS);
        windows.computeIfAbsent(window, unused -> new ArrayList<>()).add(heard);
      }
    }
    return windows.values().stream().map(this::scanOf).toList();
  }

  private SurveyScan scanOf(List<Range> heard) {
    Point place = stretch.placeAt(heard.stream().mapToDouble(Range::timeS).average().orElseThrow());
    Map<String, List<Range>> byBssid =
        heard.stream()
            .collect(Collectors.groupingBy(Range::bssid, TreeMap::new, Collectors.toList()));
    List<SurveyReading> readings = new ArrayList<>();
    byBssid.forEach(
        (bssid, ranges) ->
            readings.add(
                new SurveyReading(
                    bssid, median(ranges, Range::rangeM), median(ranges, Range::rssiDbm))));
    return new SurveyScan(new Point(hundredths(place.x()), hundredths(place.y())), readings);
  }

  /** A range or scan, with NaN for each value that is missing or absurd; null if both are. */
  private static @Nullable Range usable(Observation observation) {
    Range raw =
        observation instanceof Scan scan
            ? new Range(scan.timeS(), scan.bssid(), Double.NaN, Double.NaN, scan.rssiDbm())
            : observation instanceof Range range ? range : null;
    if (raw == null) {
      return null;
    }
    double rangeM = Math.abs(raw.rangeM()) < LONGEST_RANGE_M ? raw.rangeM() : Double.NaN;
    double rssiDbm = raw.rssiDbm() < 0 && raw.rssiDbm() > -120 ? raw.rssiDbm() : Double.NaN;
    return Double.isNaN(rangeM) && Double.isNaN(rssiDbm)
        ? null
        : new Range(raw.timeS(), raw.bssid(), rangeM, raw.deviationM(), rssiDbm);
  }

  private static @Nullable Double median(List<Range> ranges, ToDoubleFunction<Range> value) {
    double median = Ranks.median(ranges, value).orElse(Double.NaN);
    return Double.isNaN(median) ? null : hundredths(median);
  }

  static double hundredths(double value) {
    return Math.rint(100 * value) / 100;
  }
}
