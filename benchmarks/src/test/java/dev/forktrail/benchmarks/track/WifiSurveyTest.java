package dev.forktrail.benchmarks.track;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.site.AccessPoint;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SiteCheck;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.survey.AccuracyCheck;
import dev.forktrail.engine.survey.CoverageMap;
import dev.forktrail.engine.survey.Placement;
import dev.forktrail.engine.survey.Stretch;
import dev.forktrail.engine.survey.SurveyResult;
import dev.forktrail.engine.survey.Take;
import dev.forktrail.engine.tracking.FleetTracker;
import dev.forktrail.engine.tracking.LearnedBias;
import dev.forktrail.simulator.Scenario;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Checks the Wi-Fi page's maths against the simulator's truth, and prints docs/wifi.md's figures.
 */
class WifiSurveyTest {
  private static final int WORK_S = 240;
  private static final int STAND_S = 15;
  private static Shift shift;

  @BeforeAll
  static void work() throws IOException {
    shift =
        new Shift(
            new Scenario(Long.getLong("forktrail.seed", 2), 12, 6, Scenario.DEFAULT.band()),
            WORK_S,
            true);
    shift.park(STAND_S);
  }

  @Test
  void theTrackerErrsMoreWhereTheMapExpectsIt() {
    List<double[]> full = expectedAndTrue(shift.site);
    List<double[]> thin = expectedAndTrue(keeping(i -> i % 3 != 0));
    List<double[]> sparse = expectedAndTrue(keeping(i -> i % 3 == 0));

    for (double[][] thirds :
        List.of(
            thirds("All", full), thirds("Two in three", thin), thirds("One in three", sparse))) {
      assertThat(thirds[2][1]).isGreaterThan(thirds[0][1]);
    }
    assertThat(mean(full, 1) / mean(full, 0)).isBetween(0.75, 1.33);
    assertThat(mean(thin, 1) / mean(thin, 0)).isBetween(0.67, 1.5);
  }

  @Test
  void drivesPlaceEachAccessPointThatIsTakenOffThePlan() {
    List<Take> takes = drives();
    List<Double> errorsM = new ArrayList<>();
    int inside = 0;
    double radiiM = 0;
    for (int quarter = 0; quarter < 4; quarter++) {
      int out = quarter;
      for (Placement found : SurveyResult.of(keeping(i -> i % 4 != out), takes).placements()) {
        if (found.verdict() == Placement.Verdict.UNPLACED) {
          double errorM = found.estimate().position().distanceTo(truePlace(found.bssid()));
          errorsM.add(errorM);
          radiiM += found.estimate().radiusM();
          inside += errorM <= found.estimate().radiusM() ? 1 : 0;
        }
      }
    }
    Collections.sort(errorsM);
    int placed = errorsM.size();
    System.out.printf(
        "%d drives, %.0f m: placed %d of %d, median %.2f m, worst %.2f m, %d inside a mean radius of %.2f m%n",
        takes.size(),
        takes.stream()
            .mapToDouble(take -> take.stretch().from().distanceTo(take.stretch().to()))
            .sum(),
        placed,
        shift.site.accessPoints().size(),
        errorsM.get(placed / 2),
        errorsM.get(placed - 1),
        inside,
        radiiM / placed);

    assertThat(placed).isGreaterThan(shift.site.accessPoints().size() / 2);
    assertThat(errorsM.get(placed / 2)).isLessThan(1.2);
    assertThat(inside).isGreaterThanOrEqualTo((int) (0.85 * placed));
  }

  @Test
  void anAccessPointDrawnSixMetresOffIsNamedAndNoSoundOneIs() {
    List<AccessPoint> drawn = new ArrayList<>(shift.site.accessPoints());
    List<String> moved = new ArrayList<>();
    for (int i = 0; i < drawn.size(); i += 4) {
      AccessPoint point = drawn.get(i);
      drawn.set(
          i,
          new AccessPoint(
              point.bssid(),
              new Point(point.position().x() + 3.6, point.position().y() + 4.8),
              point.heightM()));
      moved.add(point.bssid());
    }

    List<String> named =
        SurveyResult.of(shift.site.toBuilder().accessPoints(drawn).build(), drives())
            .placements()
            .stream()
            .filter(found -> found.verdict() == Placement.Verdict.MISPLACED)
            .map(Placement::bssid)
            .toList();
    System.out.printf("Named %d as misplaced, of %d moved%n", named.size(), moved.size());

    assertThat(named).isSubsetOf(moved).hasSizeGreaterThanOrEqualTo(moved.size() / 2);
  }

  @Test
  void atKnownPointsTheTrackerBeatsTheBaselines() throws IOException {
    var taught = new FleetTracker(1);
    taught.configure(shift.site);
    for (Frame frame :
        shift.frames.subList(0, (int) ((WORK_S - AccuracyCheck.LEAD_S) / Frame.LENGTH_S))) {
      for (int i = 0; i < frame.phones.size(); i++) {
        taught.accept(shift.site.forklifts().get(i).id(), frame.phones.get(i));
      }
    }
    var learned = new ByteArrayOutputStream();
    taught.writeLearned(new DataOutputStream(learned));
    List<Take> stands = new ArrayList<>();
    for (int forklift = 0; forklift < shift.site.forklifts().size(); forklift++) {
      stands.add(take(forklift, shift.endS() - STAND_S, shift.endS()));
    }
    SiteModel surveyed = SurveyResult.of(shift.site, drives()).withFingerprints(shift.site);

    for (SiteModel site : List.of(shift.site, surveyed)) {
      var fused = new FleetTracker(1);
      fused.configure(site);
      fused.readLearned(new DataInputStream(new ByteArrayInputStream(learned.toByteArray())));
      AccuracyCheck check = AccuracyCheck.of(site, fused, stands);
      System.out.println(site.survey().size() + " fingerprints: " + check.overall());

      assertThat(SiteCheck.faultsOf(site)).isEmpty();
      assertThat(check.points()).hasSameSizeAs(stands);
      assertThat(check.overall()).hasSize(site.survey().isEmpty() ? 3 : 4);

      assertThat(check.overall().stream().skip(1))
          .allMatch(score -> score.meanM() > check.overall().get(0).meanM());
    }
    var biases =
        LearnedBias.read(
            shift.site.accessPoints(),
            new DataInputStream(new ByteArrayInputStream(learned.toByteArray())));
    assertThat(biases.values())
        .hasSizeGreaterThan(20)
        .allMatch(bias -> Math.abs(bias.usualM()) < 3 && bias.deviationM() < 0.6);
  }

  /** Straight pieces of 8 s, as if marked at both ends. The speed in them is not even. */
  private static List<Take> drives() {
    List<Take> takes = new ArrayList<>();
    for (int forklift = 0; forklift < shift.site.forklifts().size(); forklift++) {
      for (int startS = 0; startS + 8 < WORK_S - AccuracyCheck.LEAD_S; startS += 8) {
        double wayM = 0;
        for (int s = startS; s < startS + 8; s++) {
          wayM += shift.truePlace(forklift, s).distanceTo(shift.truePlace(forklift, s + 1));
        }
        double straightM =
            shift.truePlace(forklift, startS).distanceTo(shift.truePlace(forklift, startS + 8));
        if (straightM > 5 && wayM < 1.01 * straightM) {
          takes.add(take(forklift, startS, startS + 8));
        }
      }
    }
    return takes;
  }

  private static Take take(int forklift, double startS, double endS) {
    List<Observation> heard =
        shift.frames.stream()
            .filter(frame -> frame.endS > startS - AccuracyCheck.LEAD_S && frame.endS <= endS)
            .flatMap(frame -> frame.phones.get(forklift).stream())
            .toList();
    String id = shift.site.forklifts().get(forklift).id();
    return new Take(
        new Stretch(
            id, shift.truePlace(forklift, startS), shift.truePlace(forklift, endS), startS, endS),
        heard);
  }

  private static Point truePlace(String bssid) {
    return shift.site.accessPoints().stream()
        .filter(point -> point.bssid().equals(bssid))
        .findFirst()
        .orElseThrow()
        .position();
  }

  private static SiteModel keeping(IntPredicate kept) {
    List<AccessPoint> all = shift.site.accessPoints();
    return shift.site.toBuilder()
        .accessPoints(IntStream.range(0, all.size()).filter(kept).mapToObj(all::get).toList())
        .build();
  }

  /** For each live position from the 20th second on, by rising expectation. */
  private static List<double[]> expectedAndTrue(SiteModel site) {
    var tracker = new FleetTracker(1);
    tracker.configure(site);
    List<Point> places = new ArrayList<>();
    List<Double> errorsM = new ArrayList<>();
    for (Frame frame : shift.frames.subList(0, (int) (WORK_S / Frame.LENGTH_S))) {
      for (int i = 0; i < frame.phones.size(); i++) {
        for (var event : tracker.accept(site.forklifts().get(i).id(), frame.phones.get(i))) {
          if (event instanceof ForkliftPosition at && at.timeS() > 20) {
            places.add(shift.truePlace(i, at.timeS()));
            errorsM.add(shift.truePlace(i, at.timeS()).distanceTo(new Point(at.x(), at.y())));
          }
        }
      }
    }
    double[] expectedM = CoverageMap.errorsAtM(site, places);
    return IntStream.range(0, expectedM.length)
        .mapToObj(i -> new double[] {expectedM[i], errorsM.get(i)})
        .sorted(Comparator.comparingDouble(pair -> pair[0]))
        .toList();
  }

  private static double[][] thirds(String name, List<double[]> pairs) {
    double[][] thirds = new double[3][];
    System.out.printf(
        "%s, expected and true: %.2f %.2f; by thirds", name, mean(pairs, 0), mean(pairs, 1));
    for (int i = 0; i < 3; i++) {
      List<double[]> third = pairs.subList(i * pairs.size() / 3, (i + 1) * pairs.size() / 3);
      thirds[i] = new double[] {mean(third, 0), mean(third, 1)};
      System.out.printf(", %.2f %.2f", thirds[i][0], thirds[i][1]);
    }
    System.out.printf(
        "; correlation %.2f%n",
        covariance(pairs, 0, 1) / Math.sqrt(covariance(pairs, 0, 0) * covariance(pairs, 1, 1)));
    return thirds;
  }

  private static double covariance(List<double[]> pairs, int a, int b) {
    return pairs.stream().mapToDouble(pair -> pair[a] * pair[b]).average().orElseThrow()
        - mean(pairs, a) * mean(pairs, b);
  }

  private static double mean(List<double[]> pairs, int column) {
    return pairs.stream().mapToDouble(pair -> pair[column]).average().orElseThrow();
  }
}
