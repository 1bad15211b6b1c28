package dev.forktrail.service.omlox;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.TrackState;
import dev.forktrail.service.api.Json;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class OmloxLocationTest {
  private static OmloxLocation moving(double headingRad, double speedMps) {
    var position =
        new ForkliftPosition(60, "FL1", 3, 4, 1.2, headingRad, speedMps, TrackState.GOOD);
    return OmloxLocation.of("main", position, Instant.EPOCH);
  }

  @Test
  void courseRunsClockwiseFromNorth() {
    assertThat(moving(Math.PI / 2, 1).course()).isEqualTo(0);
    assertThat(moving(0, 1).course()).isEqualTo(90);
    assertThat(moving(Math.PI, 1).course()).isEqualTo(270);
  }

  @Test
  void reversingTurnsTheCourseButNotTheHeading() {
    assertThat(moving(0, -2))
        .extracting(OmloxLocation::course, OmloxLocation::trueHeading, OmloxLocation::speed)
        .containsExactly(270.0, 90.0, 2.0);
  }

  @Test
  void whatIsUnknownIsLeftOutAndTimesHaveMilliseconds() {
    assertThat(Json.write(moving(Double.NaN, Double.NaN)))
        .doesNotContain("course", "heading", "speed")
        .contains("\"timestamp_generated\":\"1970-01-01T00:01:00.000Z\"");
  }
}
