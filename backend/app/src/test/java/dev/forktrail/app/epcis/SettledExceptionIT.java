package dev.forktrail.app.epcis;

import static dev.forktrail.app.support.SmallSite.SSCC;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.app.support.SharedServer;
import dev.forktrail.app.support.SmallSite;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SettledExceptionIT {
  private static final String MODEL =
      """
      {"name": "Gated", "timeZone": "UTC",
       "zones": [{"id": "cold", "name": "Cold", "kind": "STORAGE"},
         {"id": "hall", "name": "Hall", "kind": "STORAGE", "outline":
           [{"x": 0, "y": 0}, {"x": 20, "y": 0}, {"x": 20, "y": 20}, {"x": 0, "y": 20}]}],
       "readers": [{"id": "R1", "host": "127.0.0.1", "port": %d}],
       "gates": [{"id": "G1", "position": {"x": 20, "y": 2}, "headingRad": 0, "widthM": 4,
         "insideZone": "cold", "outsideZone": "hall", "reader": "R1",
         "antennas": [{"port": 1, "mount": "OVERHEAD", "heightM": 4.5, "tiltRad": 0.5}]}],
       "forklifts": [{"id": "FL1", "phoneHeightM": 2, "lengthM": 3, "widthM": 1.2}]}""";

  private final SmallSite site = SmallSite.on(SharedServer.get());

  private void post(String path, Map<String, ?> body) {
    site.admin().body(body).post(path).then().statusCode(200);
  }

  @Test
  void aSettlementThatUndoesAnUnloadingDeclaresItsEventWrong() throws IOException {
    try (var silentReader = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      site.admin().body(MODEL.formatted(silentReader.getLocalPort())).put().then().statusCode(200);
      site.admin().body(Map.of("zone", "cold")).put("/pallets/" + SSCC).then().statusCode(201);
      var fix = Map.of("time", Instant.now().toString(), "x", 8, "y", 10, "deviationM", 0.1);
      post("/forklifts/FL1/fixes", Map.of("stream", "a", "sequence", 0, "positions", List.of(fix)));
      post(
          "/forklifts/FL1/load",
          Map.of("stream", "a", "sequence", 0, "loaded", false, "pallets", List.of(SSCC)));
      String exception = site.admin().get("/exceptions").path("items[0].id");
      post("/exceptions/" + exception + "/settlement", Map.of("zone", "cold"));
      site.admin().body(SmallSite.MODEL).put().then().statusCode(200);
    }
    var epcis = EpcisClient.of(site);
    assertThat(epcis.all("/events", "bizLocation.id[-4..-1]"))
        .containsExactly("cold", "hall", "hall", "cold");
    assertThat(epcis.all("/events", "errorDeclaration?.reason"))
        .containsExactly(null, null, "incorrect_data", null);
  }
}
