package dev.forktrail.app.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.not;

import com.standardwebhooks.exceptions.WebhookVerificationException;
import dev.forktrail.app.support.SharedServer;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class WebhookIT {
  private final FeedSite site = FeedSite.on(SharedServer.get());
  private final Receiver receiver = new Receiver();
  private final Receiver other = new Receiver();

  @BeforeEach
  void start() throws IOException {
    receiver.start();
    other.start();
    site.allow("127.0.0.1");
  }

  @AfterEach
  void stop() {
    other.close();
    for (String id : site.admin().get("/webhooks").<List<String>>path("items.id")) {
      site.admin().delete("/webhooks/" + id).then().statusCode(204);
    }
    receiver.close();
  }

  @Test
  void signaturesVerifyAndBothSecretsSignAfterARotation() throws Exception {
    site.write("before");
    String hook = site.subscribe(receiver, "pallet.*");
    site.subscribe(other, "crossing.*");
    site.write("Größe \"1\"");
    receiver.awaitLots("Größe \"1\"");
    site.admin().get("/webhooks").then().body(not(containsString("whsec_")));

    String fresh = site.admin().post(hook + "/secret").path("secret");
    site.write("2");
    receiver.awaitLots("Größe \"1\"", "2");
    assertThat(receiver.calls.get(1).verifiedWith(fresh).get("type").asText())
        .isEqualTo("pallet.written");
    assertThatThrownBy(() -> receiver.calls.get(0).verifiedWith(fresh))
        .isInstanceOf(WebhookVerificationException.class);
    assertThat(other.calls).isEmpty();
  }

  @Test
  void aFailureHoldsLaterEventsBackUntilARetry() throws Exception {
    receiver.status = 429;
    receiver.answerHeaders = Map.of("Retry-After", "3600");
    String hook = site.subscribe(receiver);
    site.write("1", "2");
    awaitFailure(hook, "429");
    assertThat(Instant.parse(site.admin().get(hook).path("nextAttempt")))
        .isAfter(Instant.now().plusSeconds(3000));

    receiver.status = 204;
    site.admin().post(hook + "/retry").then().statusCode(200);
    receiver.awaitLots("1", "2");
    assertThat(receiver.calls).hasSize(3);
    assertThat(receiver.calls.get(1).headers().firstValue("webhook-id"))
        .isEqualTo(receiver.calls.get(0).headers().firstValue("webhook-id"));
  }

  @Test
  void aReplayGoesOnAfterAnIdOrFromATime() throws Exception {
    site.write("1", "2", "3");
    String hook = site.subscribe(receiver);
    site.admin()
        .body(Map.of("after", site.eventIds().get(1)))
        .post(hook + "/replay")
        .then()
        .statusCode(200);
    receiver.awaitLots("3");
    String time = site.wms().get("/events").path("items[1].time");
    site.admin().body(Map.of("from", time)).post(hook + "/replay").then().statusCode(200);
    receiver.awaitLots("3", "2", "3");
    site.admin().body("{}").post(hook + "/replay").then().statusCode(422);
  }

  @Test
  void aRedirectIsNotFollowedAndGoneDisables() {
    receiver.status = 307;
    receiver.answerHeaders = Map.of("Location", other.url());
    String hook = site.subscribe(receiver);
    site.write("1");
    awaitFailure(hook, "redirects are not followed");
    receiver.status = 410;
    awaitFailure(hook, "410");
    site.admin().get(hook).then().body("enabled", equalTo(false));
    assertThat(other.calls).isEmpty();
  }

  @Test
  void anEndpointThatHangsDelaysNoOther() throws Exception {
    other.status = Receiver.NEVER_ANSWER;
    String hanging = site.subscribe(other);
    site.subscribe(receiver);
    site.write("1");
    await().until(() -> other.calls.size() == 1);
    site.write("2", "3");
    receiver.awaitLots("1", "2", "3");
    site.admin().get(hanging + "/failures").then().body("items", empty());
  }

  @Test
  void theAllowListStartsEmptyAndHoldsAtEachDelivery() throws Exception {
    var request = Map.of("url", receiver.url());
    FeedSite.on(SharedServer.get()).admin().body(request).post("/webhooks").then().statusCode(422);
    site.wms().body(request).post("/webhooks").then().statusCode(403);
    site.wms().body("{}").put("/webhook-targets").then().statusCode(403);

    String hook = site.subscribe(receiver);
    site.allow("localhost");
    site.write("1");
    awaitFailure(hook, "allow-list does not hold 127.0.0.1");
    var byName = Map.of("url", receiver.url().replace("127.0.0.1", "localhost"));
    site.admin()
        .body(byName)
        .put(hook)
        .then()
        .statusCode(422)
        .body("detail", containsString("neither public"));
    assertThat(receiver.calls).isEmpty();

    site.allow("localhost", "127.0.0.1");
    site.admin().body(byName).put(hook).then().statusCode(200);
    receiver.awaitLots("1");
  }

  private void awaitFailure(String hook, String cause) {
    await()
        .untilAsserted(
            () ->
                site.admin()
                    .get(hook + "/failures")
                    .then()
                    .body("items[0].detail", containsString(cause)));
  }
}
