package dev.forktrail.engine.signal;

import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.Range;
import dev.forktrail.engine.observation.Scan;
import dev.forktrail.engine.site.AccessPoint;
import dev.forktrail.engine.site.Forklift;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.site.SiteModelBuilder;
import dev.forktrail.engine.site.SurveyReading;
import dev.forktrail.engine.site.SurveyScan;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A synthetic 40 × 20 m hall with six access points of unequal power, and errors tied to place. */
final class Hall {
  static final List<AccessPoint> POINTS =
      IntStream.range(0, 6)
          .mapToObj(i -> new AccessPoint("ap" + i, new Point(i % 3 * 20, i < 3 ? 0 : 20), 1.5))
          .toList();

  private final Random random = new Random(1);
  double gainDb;
  double offsetM;

  static SiteModelBuilder site() {
    return SiteModel.builder()
        .accessPoints(POINTS)
        .forklifts(
            List.of(
                new Forklift("A", List.of(), 1.5, 3, 1), new Forklift("B", List.of(), 1.5, 3, 1)));
  }

  static SignalLocator locator(SiteModelBuilder site) {
    SignalLocator locator = new SignalLocator();
    locator.configure(site.build());
    return locator;
  }

  static double errorM(Place place, Point truth) {
    return truth.distanceTo(new Point(place.x(), place.y()));
  }

  /** Five scans every 2 m, from the west wall to the given x. */
  List<SurveyScan> survey(int toX) {
    List<SurveyScan> scans = new ArrayList<>();
    for (int x = 0; x <= toX; x += 2) {
      for (int y = 0; y <= 20; y += 2) {
        for (int repeat = 0; repeat < 5; repeat++) {
          Point at = new Point(x, y);
          var readings =
              ranges(0, at).stream()
                  .map(Range.class::cast)
                  .map(it -> new SurveyReading(it.bssid(), it.rangeM(), it.rssiDbm()));
          scans.add(new SurveyScan(at, readings.toList()));
        }
      }
    }
    return scans;
  }

  List<Observation> ranges(double timeS, Point at) {
    List<Observation> all = new ArrayList<>();
    for (int i = 0; i < POINTS.size(); i++) {
      double distanceM = POINTS.get(i).position().distanceTo(at);
      double shadow = StrictMath.sin(at.x() / 3 + i) * StrictMath.cos(at.y() / 4 + 2 * i);
      double rangeM = distanceM + 2 * (1 + shadow) + offsetM + 0.3 * random.nextGaussian();
      double meanDbm = (i % 3 == 0 ? -28 : -40) - 28 * StrictMath.log10(distanceM + 1) - 2 * shadow;
      double rssiDbm = meanDbm + gainDb + 2 * random.nextGaussian();
      all.add(new Range(timeS, POINTS.get(i).bssid(), rangeM, Double.NaN, rssiDbm));
    }
    return all;
  }

  List<Observation> scan(double timeS, Point at) {
    return ranges(timeS, at).stream()
        .map(Range.class::cast)
        .<Observation>map(it -> new Scan(timeS, it.bssid(), it.rssiDbm()))
        .toList();
  }

  Point anywhere() {
    return new Point(2 + 36 * random.nextDouble(), 2 + 16 * random.nextDouble());
  }

  void teach(SignalLocator locator, String forklift, Point at) {
    for (Observation heard : scan(0, at)) {
      locator.learn(forklift, ((Scan) heard).bssid(), ((Scan) heard).rssiDbm(), at.x(), at.y(), 1);
    }
  }
}
