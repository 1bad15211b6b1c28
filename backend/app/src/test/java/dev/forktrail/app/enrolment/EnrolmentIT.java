package dev.forktrail.app.enrolment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.notNullValue;
import static org.hamcrest.Matchers.nullValue;

import dev.forktrail.app.support.ServerProcess;
import dev.forktrail.app.support.SharedServer;
import dev.forktrail.app.support.SmallSite;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import io.restassured.response.ValidatableResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

class EnrolmentIT {
  private static final String CODES = "/forklifts/FL1/enrolment-codes";
  private static final String SETTINGS = "/forklifts/FL1/phone-settings";

  private final ServerProcess server = SharedServer.get();
  private final SmallSite site = SmallSite.on(server);

  private String code() {
    return site.admin().post(CODES).then().statusCode(200).extract().path("code");
  }

  /** The key must not bring a used code's token back. */
  private Response enrol(String code) {
    return server
        .anonymous()
        .header("Idempotency-Key", "same")
        .body(Map.of("code", code, "model", "Pixel 8"))
        .post("/api/v1/enrolments");
  }

  private String token() {
    return enrol(code()).then().statusCode(200).extract().path("token");
  }

  private ValidatableResponse upload(String token, int sequence, long dropped) {
    String batch =
        SmallSite.upload(sequence, 5, 5)
            .replaceFirst("\\{", "{\"droppedBatches\": " + dropped + ",");
    return site.bearing(token).body(batch).post("/forklifts/FL1/batches").then();
  }

  private static void eventually(Runnable check) {
    await().atMost(Duration.ofMinutes(1)).untilAsserted(check::run);
  }

  @Test
  void aCodeBecomesATokenOnceAndNeitherIsStoredOrLogged() {
    JsonPath issued = site.as("technician").post(CODES).then().statusCode(200).extract().jsonPath();
    String code = issued.getString("code");
    assertThat(issued.getString("link"))
        .isEqualTo(
            "forktrail://enrol?server=http%3A%2F%2F127.0.0.1%3A"
                + server.baseUri().getPort()
                + "&code="
                + code);
    assertThat(Instant.parse(issued.getString("expires"))).isBefore(Instant.now().plusSeconds(601));
    assertThat(server.database().query("select enrolment_code::text from enrolment_code"))
        .isNotEmpty()
        .noneMatch(row -> row.contains(code));

    String token =
        enrol(code)
            .then()
            .statusCode(200)
            .body("site", equalTo(site.id()), "forklift", equalTo("FL1"))
            .extract()
            .path("token");
    enrol(code).then().statusCode(410).contentType("application/problem+json");
    upload(token, 0, 0).statusCode(200);
    assertThat(server.log()).doesNotContain(code, token);
  }

  @Test
  void unknownReplacedExpiredAndOrphanedCodesAreGone() {
    enrol("unknown").then().statusCode(410);
    String replaced = code();
    String expired = code();
    enrol(replaced).then().statusCode(410);
    server
        .database()
        .query(
            "update enrolment_code set expires = now() - interval '1 minute' where site = '"
                + site.id()
                + "'");
    enrol(expired).then().statusCode(410);
    String orphaned = code();
    site.admin().body(SmallSite.MODEL.replace("FL1", "FL3")).put().then().statusCode(200);
    enrol(orphaned).then().statusCode(410);
  }

  @Test
  void aBadRequestDoesNotUseUpTheCode() {
    String code = code();
    for (Object body :
        List.of(Map.of("model", "Pixel"), Map.of("code", code, "model", "x".repeat(201)))) {
      assertThat(server.anonymous().body(body).post("/api/v1/enrolments").statusCode())
          .isIn(400, 422);
    }
    enrol(code).then().statusCode(200);
  }

  @Test
  void manyAtOnceGetOneToken() throws Exception {
    String code = code();
    Callable<Integer> attempt = () -> enrol(code).statusCode();
    var threads = Executors.newFixedThreadPool(6);
    List<Integer> statuses = new ArrayList<>();
    for (Future<Integer> answer : threads.invokeAll(Collections.nCopies(6, attempt))) {
      statuses.add(answer.get());
    }
    threads.shutdown();
    assertThat(statuses).containsExactlyInAnyOrder(200, 410, 410, 410, 410, 410);
    site.admin().get("/tokens").then().body("items", hasSize(1));
  }

  @Test
  void aNewPhoneRevokesTheEnrolledOneButNoAdminsToken() {
    String byAdmin = site.phoneToken("FL1");
    upload(byAdmin, 0, 0).statusCode(200);
    String first = token();
    site.bearing(first).get(SETTINGS).then().statusCode(200);
    String second = token();
    site.bearing(first).get(SETTINGS).then().statusCode(401);
    site.bearing(second).get(SETTINGS).then().statusCode(200);

    site.as("technician").delete("/phones/FL1").then().statusCode(204);
    site.bearing(second).get(SETTINGS).then().statusCode(401);
    site.admin().delete("/phones/FL1").then().statusCode(404);
    site.bearing(byAdmin).get(SETTINGS).then().statusCode(200);
  }

  @Test
  void aPhoneUsesItsOwnRoutesAndNoOthers() {
    String token = token();
    site.bearing(token)
        .get(SETTINGS)
        .then()
        .body("siteName", equalTo("Small"), "accessPoints", hasSize(4))
        .body(
            "accessPoints[1]",
            equalTo(Map.of("bssid", "02:00:00:00:00:01", "x", 20f, "y", 0f, "heightM", 2f)));
    site.bearing(token).get("/forklifts/FL1/load").then().statusCode(200);
    site.admin().body(Map.of("x", 3, "y", 4)).put("/survey/points/A").then().statusCode(200);
    site.bearing(token).get("/survey/points").then().body("items.id", contains("A"));
    var mark = Map.of("id", "m1", "kind", "STANDING", "point", "A");
    site.bearing(token).body(mark).post("/forklifts/FL1/survey-marks").then().statusCode(200);
    site.bearing(token).body(mark).post("/forklifts/FL2/survey-marks").then().statusCode(403);
    site.bearing(token).get("/forklifts/FL2/load").then().statusCode(403);
    site.bearing(token).get("/forklifts/FL2/phone-settings").then().statusCode(403);
    site.bearing(token).post(CODES).then().statusCode(403);
  }

  @Test
  void onlyTechniciansManagePhones() {
    server.anonymous().post(site.path() + CODES).then().statusCode(401);
    site.as("operator").post(CODES).then().statusCode(403);
    site.bearing(site.integrationToken()).get("/phones").then().statusCode(403);
    site.admin().post("/forklifts/FL9/enrolment-codes").then().statusCode(404);
    server.anonymous().get("/api/v1/enrolments/authority").then().statusCode(404);
    server.anonymous().get("/api/v1/enrolments/other").then().statusCode(401);
  }

  @Test
  void aRiseInDroppedBatchesIsAProblemForAWhile() {
    String token = token();
    String problems = "/health/problems?open=true";
    String lost = "items.findAll { it.kind == 'LOST_READS' }";
    upload(token, 0, -1).statusCode(422).body("detail", containsString("droppedBatches"));
    upload(token, 0, 7).statusCode(200);
    upload(token, 1, 3).statusCode(200);
    eventually(
        () ->
            site.admin()
                .get(problems)
                .then()
                .body(lost + ".evidence", contains("It has dropped 7 batches in all"))
                .body(lost + ".device", contains(Map.of("kind", "PHONE", "id", "FL1"))));
    site.admin()
        .get("/phones")
        .then()
        .body("items.model", contains("Pixel 8", null), "items.droppedBatches", contains(7, 0))
        .body("items[0].lastUpload", notNullValue(), "items[1].enrolled", nullValue());

    server
        .database()
        .query(
            "update phone set last_drop = last_drop - interval '11 minutes' from token where id = phone.token and site = '"
                + site.id()
                + "'");
    upload(token, 2, 7).statusCode(200);
    eventually(() -> site.admin().get(problems).then().body(lost, empty()));
  }
}
