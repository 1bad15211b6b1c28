package dev.forktrail.app.epcis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.nullValue;

import dev.forktrail.app.support.SharedServer;
import dev.forktrail.app.support.SmallSite;
import io.restassured.path.json.JsonPath;
import io.restassured.response.ValidatableResponse;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class IdentifierAndOmloxIT {
  private final SmallSite site = SmallSite.on(SharedServer.get());

  private ValidatableResponse translate(String query) {
    return site.admin().get("/identifiers?text=" + query).then();
  }

  @Test
  void anIdentifierGetsTheFormsThatFollowFromWhatIsGiven() {
    translate("3036142C8C008F8000053244").body("key", equalTo("08719139005740"));
    translate("(00)" + SmallSite.SSCC).statusCode(200).body("pureUri", nullValue());
    translate(SmallSite.SSCC + "&prefixLength=7&filter=3")
        .body("hex", equalTo("3174257BF4499602D2000000"));
    translate("3000E2009A9040060AF000000372")
        .body("scheme", equalTo("RAW"), "hex", equalTo("3000E2009A9040060AF000000372"));
    translate("106141412345678901").statusCode(400).body("detail", containsString("check digit"));
    translate(SmallSite.SSCC + "&filter=9").statusCode(400);
  }

  @Test
  void aLocatedForkliftIsAnOmloxLocation() {
    var fix = Map.of("time", Instant.now().toString(), "x", 6, "y", 8, "deviationM", 0.1);
    site.admin()
        .body(Map.of("stream", "uwb", "sequence", 0, "positions", List.of(fix)))
        .post("/forklifts/FL1/fixes")
        .then()
        .statusCode(200);
    // A write answers once everything before it is applied.
    site.admin().body("{}").put("/pallets/" + SmallSite.SSCC);
    String providers = "/omlox/v2/providers";
    site.admin().get(providers + "/summary").then().body("id", contains("FL1", "FL2"));
    site.admin().get(providers + "/locations").then().body("provider_id", contains("FL1"));
    JsonPath location = site.admin().get(providers + "/FL1/location").jsonPath();
    assertThat(location.getDouble("position.coordinates[1]")).isCloseTo(8, within(0.2));
    assertThat(location.getString("source")).isEqualTo(site.id());
    site.admin().get(providers + "/FL2/location").then().statusCode(404);
  }
}
