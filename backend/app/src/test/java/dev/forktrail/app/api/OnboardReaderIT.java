package dev.forktrail.app.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.nullValue;

import dev.forktrail.app.support.SharedServer;
import dev.forktrail.app.support.SmallSite;
import dev.forktrail.simulator.radio.Band;
import dev.forktrail.simulator.radio.Measurements;
import dev.forktrail.simulator.reader.SimulatedReader;
import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class OnboardReaderIT {
  private static final String MODEL =
      """
      {"name": "Tagged", "timeZone": "UTC",
       "readers": [{"id": "R9", "host": "127.0.0.1", "port": %d}],
       "referenceTags": [{"epc": "e28000290000000900000001", "position": {"x": 7, "y": 9}, "radiusM": 0.5}],
       "forklifts": [{"id": "FL1", "phoneHeightM": 2, "lengthM": 3, "widthM": 1.2,
         "reader": {"id": "R9", "floorPorts": [1], "forkPorts": [2], "floorOffsetM": 0}}]}""";

  private final SmallSite site = SmallSite.on(SharedServer.get());

  private static double nowS() {
    return System.currentTimeMillis() / 1e3;
  }

  @Test
  void aReferenceTagReadOverLlrpPlacesTheForklift() throws IOException {
    try (var reader = SimulatedReader.listen(Band.ETSI, OnboardReaderIT::nowS, timeS -> timeS)) {
      site.admin().body(MODEL.formatted(reader.port())).put().then().statusCode(200);
      site.admin().get("/forklifts/FL1").then().body("position", nullValue());
      await()
          .atMost(Duration.ofSeconds(30))
          .until(
              () -> {
                reader.tick(nowS());
                return reader.isReading();
              });

      reader.hear(
          new Measurements.Read(nowS(), 1, "E28000290000000900000001", -50, 1, 1, 865_700, 20),
          nowS());

      await()
          .atMost(Duration.ofSeconds(30))
          .until(
              () -> {
                reader.tick(nowS());
                return site.admin().get("/forklifts/FL1").path("position") != null;
              });
      assertThat(site.admin().get("/forklifts/FL1").jsonPath().getDouble("position.x"))
          .isCloseTo(7, within(0.3));
      site.admin().body(SmallSite.MODEL).put().then().statusCode(200);
    }
  }

  @Test
  void aReaderThatTheSiteLacksIsRefused() {
    String model =
        MODEL.formatted(1).replace("{\"id\": \"R9\", \"floor", "{\"id\": \"R8\", \"floor");
    site.admin()
        .body(model)
        .put()
        .then()
        .statusCode(422)
        .body("errors.pointer", contains("#/forklifts/0/reader/id"));
  }
}
