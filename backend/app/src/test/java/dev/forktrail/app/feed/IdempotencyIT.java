package dev.forktrail.app.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.nullValue;

import dev.forktrail.app.support.SharedServer;
import dev.forktrail.app.support.SmallSite;
import io.restassured.response.ValidatableResponse;
import io.restassured.specification.RequestSpecification;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class IdempotencyIT {
  private static final String REPLAYED = "Idempotent-Replayed";

  private final SmallSite site = SmallSite.on(SharedServer.get());

  @Test
  void aRepeatGetsTheFirstAnswerWhichIsStoredUnreadably() {
    var first = issue(site.admin(), "WMS").statusCode(201).header(REPLAYED, nullValue()).extract();
    issue(site.admin(), "WMS")
        .statusCode(201)
        .header(REPLAYED, "true")
        .body(equalTo(first.asString()));
    issue(site.admin(), "ERP").statusCode(422).body("detail", containsString("Idempotency-Key"));
    site.admin().get("/tokens").then().body("items", hasSize(1));
    assertThat(
            site.server()
                .database()
                .query("select encode(sealed_answer, 'escape') from idempotent_answer"))
        .isNotEmpty()
        .noneMatch(row -> row.contains(first.<String>path("token")));
  }

  @Test
  void aKeyBelongsToOneCallerAndSiteAndExpires() {
    String token = issue(site.admin(), "WMS").extract().path("token");
    issue(site.as("admin"), "WMS").statusCode(201).body("token", not(token));
    issue(SmallSite.on(site.server()).admin(), "WMS").statusCode(201).body("token", not(token));
    site.server().database().query("update idempotent_answer set expires = now()");
    issue(site.admin(), "WMS").statusCode(201).body("token", not(token));
  }

  @Test
  void aRefusedRequestLeavesItsKeyFree() {
    issue(site.admin(), " ").statusCode(422);
    issue(site.admin(), "WMS").statusCode(201);
  }

  @Test
  void aRouteThatDoesNotBlockTakesAKeyToo() {
    String phone = site.phoneToken("FL1");
    Supplier<ValidatableResponse> upload =
        () ->
            site.bearing(phone)
                .header("Idempotency-Key", "k")
                .body(SmallSite.upload(0, 5, 5))
                .post("/forklifts/FL1/batches")
                .then()
                .statusCode(200);
    String first = upload.get().extract().asString();
    upload.get().header(REPLAYED, "true").body(equalTo(first));
  }

  private static ValidatableResponse issue(RequestSpecification caller, String name) {
    return caller
        .header("Idempotency-Key", "k")
        .body(Map.of("name", name, "purpose", "INTEGRATION"))
        .post("/tokens")
        .then();
  }
}
