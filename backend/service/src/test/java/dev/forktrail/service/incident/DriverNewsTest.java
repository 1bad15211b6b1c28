package dev.forktrail.service.incident;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.Incident;
import dev.forktrail.engine.event.NearMiss;
import dev.forktrail.engine.event.TrackState;
import dev.forktrail.engine.site.SiteModel;
import java.util.List;
import org.junit.jupiter.api.Test;

class DriverNewsTest {
  private static final Incident SPEEDING =
      new Incident(
          100,
          "FL2",
          Incident.Kind.SPEEDING,
          Incident.Severity.WARNING,
          1,
          1,
          1,
          3,
          null,
          3,
          2.5,
          null);
  private static final NearMiss MISS =
      new NearMiss(
          105,
          104,
          106,
          "FL1",
          "FL2",
          1,
          1,
          NearMiss.Kind.HEAD_ON,
          NearMiss.Severity.SEVERE,
          1,
          1,
          1,
          4,
          1);

  private static ForkliftPosition at(double timeS) {
    return new ForkliftPosition(timeS, "FL2", 1, 1, 1, 0, 3, TrackState.GOOD);
  }

  private static List<Warning> warnings(DriverNews news, double nowS) {
    return news.warnings("FL2", SiteModel.EMPTY, nowS);
  }

  @Test
  void aStandingWarningComesFirstAndOnceAndKeepsItsId() {
    DriverNews news =
        DriverNews.NONE.after(SPEEDING).after(MISS).at(at(110)).stillIn(List.of(SPEEDING));
    assertThat(warnings(news, 110))
        .extracting(Warning::text, Warning::standing)
        .containsExactly(
            tuple("Slow down: limit 9 km/h", true), tuple("Near miss with FL1", false));
    assertThat(warnings(news.at(at(111)), 111))
        .extracting(Warning::id, Warning::standing)
        .hasSize(2)
        .contains(tuple(warnings(news, 110).get(0).id(), false));
  }

  @Test
  void oldWarningsGoUnlessAFreshPositionUpholdsThem() {
    DriverNews news =
        DriverNews.NONE.after(SPEEDING).after(MISS).at(at(200)).stillIn(List.of(SPEEDING));
    assertThat(warnings(news, 201)).extracting(Warning::kind).containsExactly("SPEEDING");
    assertThat(warnings(news, 211)).isEmpty();
  }
}
