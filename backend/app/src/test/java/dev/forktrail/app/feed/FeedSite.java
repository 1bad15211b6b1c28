package dev.forktrail.app.feed;

import static org.hamcrest.Matchers.lessThan;

import dev.forktrail.app.support.ServerProcess;
import dev.forktrail.app.support.SmallSite;
import io.restassured.specification.RequestSpecification;
import java.util.List;
import java.util.Map;

/** A small site with an integration token, where each write makes one event. */
record FeedSite(SmallSite site, String token) {
  static FeedSite on(ServerProcess server) {
    SmallSite site = SmallSite.on(server);
    return new FeedSite(site, site.integrationToken());
  }

  RequestSpecification wms() {
    return site.bearing(token);
  }

  RequestSpecification admin() {
    return site.admin();
  }

  /** The lot marks the event. */
  void write(String... lots) {
    for (String lot : lots) {
      wms()
          .body(Map.of("lot", lot))
          .put("/pallets/" + SmallSite.SSCC)
          .then()
          .statusCode(lessThan(300));
    }
  }

  List<String> eventIds() {
    return wms().get("/events?limit=1000").path("items.id");
  }

  void allow(String... targets) {
    admin().body(Map.of("allowed", targets)).put("/webhook-targets").then().statusCode(200);
  }

  /** Returns the path of the new webhook, and gives the receiver its secret. */
  String subscribe(Receiver receiver, String... types) {
    var answer =
        admin()
            .body(Map.of("url", receiver.url(), "types", types))
            .post("/webhooks")
            .then()
            .statusCode(201)
            .extract();
    receiver.secret = answer.path("secret");
    return "/webhooks/" + answer.path("id");
  }
}
