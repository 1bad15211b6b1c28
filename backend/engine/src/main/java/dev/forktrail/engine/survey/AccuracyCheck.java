package dev.forktrail.engine.survey;

import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.signal.KnnTracker;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.tracking.Tracker;
import dev.forktrail.engine.tracking.baseline.BaselineTracker;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * How far each method put a phone from the known points at which it stood.
 *
 * @param overall one for each method that gave any position
 */
public record AccuracyCheck(List<Score> overall, List<AtPoint> points) {
  /** A check is given this much of what came before each stand, as a running tracker would be. */
  public static final double LEAD_S = 20;

  private static final double SETTLE_S = 2;
  private static final double BATCH_S = 0.5;

  /** The server's own method, and the baselines. */
  public enum Method {
    FUSED,
    LEAST_SQUARES,
    EKF,
    KNN
  }

  /**
   * The live 2-D errors of one method.
   *
   * @param insideShare of its positions, those whose 95% radius held the point
   */
  public record Score(
      Method method, int positions, double meanM, double p90M, double insideShare) {}

  /** One stand, and the mean error that the geometry lets one expect there. */
  public record AtPoint(Stretch stretch, double expectedM, List<Score> scores) {}

  private record Miss(Method method, double errorM, boolean inside) {}

  /**
   * Replays the stands through each method. Fingerprints taken at the very point are left out,
   * because they may be the very measurements.
   *
   * @param fused configured for the site, and with its calibration
   */
  public static AccuracyCheck of(SiteModel site, Tracker fused, List<Take> takes) {
    List<Take> stands =
        takes.stream()
            .filter(take -> take.stretch().isStand())
            .sorted(Comparator.comparingDouble(take -> take.stretch().startS()))
            .toList();
    double[] expectedM =
        CoverageMap.errorsAtM(site, stands.stream().map(take -> take.stretch().from()).toList());
    Map<Method, Tracker> trackers =
        new TreeMap<>(
            Map.of(
                Method.FUSED,
                fused,
                Method.LEAST_SQUARES,
                BaselineTracker.leastSquares(),
                Method.EKF,
                BaselineTracker.kalmanFilter(),
                Method.KNN,
                new KnnTracker()));
    Map<String, Double> fedUntilS = new TreeMap<>();
    List<Miss> all = new ArrayList<>();
    List<AtPoint> points = new ArrayList<>();
    for (Take take : stands) {
      Stretch stand = take.stretch();
      SiteModel blind =
          site.toBuilder()
              .survey(SurveyResult.awayFrom(site.survey(), List.of(stand.from())))
              .build();
      Collection<List<Observation>> batches =
          batches(take, fedUntilS.getOrDefault(stand.forklift(), Double.NEGATIVE_INFINITY));
      fedUntilS.put(stand.forklift(), stand.endS());
      List<Miss> misses = new ArrayList<>();
      trackers.forEach(
          (method, tracker) -> {
            tracker.configure(blind);
            batches.forEach(
                batch -> note(method, stand, tracker.accept(stand.forklift(), batch), misses));
          });
      points.add(new AtPoint(stand, expectedM[points.size()], scores(misses)));
      all.addAll(misses);
    }
    return new AccuracyCheck(scores(all), points);
  }

  private static Collection<List<Observation>> batches(Take take, double fromS) {
    return take.observations().stream()
        .filter(each -> each.timeS() >= fromS && each.timeS() < take.stretch().endS())
        .collect(
            Collectors.groupingBy(
                each -> Math.floor(each.timeS() / BATCH_S), TreeMap::new, Collectors.toList()))
        .values();
  }

  private static void note(Method method, Stretch stand, List<Event> events, List<Miss> misses) {
    for (Event event : events) {
      if (event instanceof ForkliftPosition at && at.timeS() >= stand.startS() + SETTLE_S) {
        double errorM = stand.from().distanceTo(new Point(at.x(), at.y()));
        misses.add(new Miss(method, errorM, errorM <= at.accuracyM()));
      }
    }
  }

  private static List<Score> scores(List<Miss> all) {
    List<Score> scores = new ArrayList<>();
    for (Method method : Method.values()) {
      List<Miss> misses = all.stream().filter(miss -> miss.method == method).toList();
      if (!misses.isEmpty()) {
        scores.add(
            new Score(
                method,
                misses.size(),
                misses.stream().mapToDouble(Miss::errorM).average().orElseThrow(),
                Ranks.quantile(misses, Miss::errorM, 0.9).orElseThrow(),
                (double) misses.stream().filter(Miss::inside).count() / misses.size()));
      }
    }
    return scores;
  }
}
