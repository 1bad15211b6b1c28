package dev.forktrail.engine.signal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.Range;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SiteModelBuilder;
import dev.forktrail.engine.site.SurveyReading;
import dev.forktrail.engine.site.SurveyScan;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SignalPropertiesTest {
  private static final double[] ODD = {Double.NaN, Double.POSITIVE_INFINITY, -1e300, 0, -127, 499};
  private static final double[] PAUSES_S = {0, 0.01, 0.2, 0.2, 1, 9, -1, 100, -100};

  @Property(tries = 40, seed = "4")
  void anyInputGivesAProperPlaceAndARestoredLocatorGivesTheSame(@ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    Hall hall = new Hall();
    SiteModelBuilder site = Hall.site().survey(oddSurvey(random, hall));
    SignalLocator locator = Hall.locator(site);
    SignalLocator restored = Hall.locator(site);
    double timeS = 0;
    int places = 0;
    for (int step = 0; step < 60; step++) {
      if (step % 20 == 19) {
        restored = Hall.locator(site);
        restored.readFrom(new DataInputStream(new ByteArrayInputStream(saved(locator))));
      }
      timeS += PAUSES_S[random.nextInt(PAUSES_S.length)];
      Point at = hall.anywhere();
      List<Observation> batch =
          new ArrayList<>(hall.ranges(timeS, at).subList(0, random.nextInt(7)));
      batch.add(new Range(timeS, "ap" + random.nextInt(8), odd(random, 9), 1, odd(random, -60)));
      boolean ranging = random.nextInt(4) == 0;
      double rssiDbm = odd(random, -60);
      double x = odd(random, at.x());
      locator.learn("A", "ap1", rssiDbm, x, at.y(), 1);
      restored.learn("A", "ap1", rssiDbm, x, at.y(), 1);
      Optional<Place> place = locator.locate("A", batch, ranging);
      assertThat(restored.locate("A", batch, ranging)).isEqualTo(place);
      place.ifPresent(SignalPropertiesTest::assertProper);
      places += place.isPresent() ? 1 : 0;
    }
    assertThat(places).isGreaterThan(10);
    assertThat(saved(restored)).isEqualTo(saved(locator)).hasSizeLessThan(2_000);
  }

  private static void assertProper(Place place) {
    assertThat(place.x()).isBetween(-100.0, 140.0);
    assertThat(place.y()).isBetween(-100.0, 120.0);
    assertThat(place.varianceXM2()).isPositive().isFinite();
    assertThat(place.varianceXM2() * place.varianceYM2())
        .isGreaterThan(place.covarianceM2() * place.covarianceM2());
  }

  /** From no scan at all to a few dozen, some with impossible values. */
  private static List<SurveyScan> oddSurvey(Random random, Hall hall) {
    List<SurveyScan> scans = new ArrayList<>(hall.survey(2).subList(0, random.nextInt(3) * 30));
    for (int left = random.nextInt(3); left > 0; left--) {
      var reading = new SurveyReading("ap" + random.nextInt(8), odd(random, 9), odd(random, -60));
      scans.add(new SurveyScan(hall.anywhere(), List.of(reading)));
    }
    return scans;
  }

  private static double odd(Random random, double usual) {
    return random.nextBoolean() ? usual : ODD[random.nextInt(ODD.length)];
  }

  private static byte[] saved(SignalLocator locator) throws IOException {
    var bytes = new ByteArrayOutputStream();
    locator.writeTo(new DataOutputStream(bytes));
    return bytes.toByteArray();
  }
}
