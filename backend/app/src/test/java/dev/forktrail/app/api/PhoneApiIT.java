package dev.forktrail.app.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.nullValue;

import dev.forktrail.app.support.SharedServer;
import dev.forktrail.app.support.SmallSite;
import java.util.List;
import org.junit.jupiter.api.Test;

class PhoneApiIT {
  private final SmallSite site = SmallSite.on(SharedServer.get());
  private final String token = site.phoneToken("FL1");

  private void send(String upload) {
    site.bearing(token).body(upload).post("/forklifts/FL1/batches").then().statusCode(200);
  }

  /** A write answers once it is applied, and so is everything before it in the journal. */
  private List<Object> appliedTrack() {
    site.admin().body("{}").put("/pallets/" + SmallSite.SSCC);
    return site.admin()
        .get("/forklifts/FL1/track?to=2999-01-01T00:00:00Z&from=2000-01-01T00:00:00Z")
        .path("items");
  }

  @Test
  void aRetryCountsOnce() {
    site.admin().get("/forklifts/FL1").then().body("position", nullValue());
    send(SmallSite.upload(0, 6, 8));
    List<Object> track = appliedTrack();
    assertThat(track).hasSize(1);

    send(SmallSite.upload(1, 6, 8).replace("\"sequence\": 1", "\"sequence\": 0"));
    assertThat(appliedTrack()).isEqualTo(track);
  }

  @Test
  void aBatchWithoutItsClockIsRefused() {
    site.bearing(token)
        .body("{\"bootId\": \"boot\", \"sequence\": 0}")
        .post("/forklifts/FL1/batches")
        .then()
        .statusCode(422)
        .body("detail", containsString("#/sealed"));
  }
}
