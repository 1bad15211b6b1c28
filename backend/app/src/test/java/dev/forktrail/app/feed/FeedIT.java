package dev.forktrail.app.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.nullValue;

import dev.forktrail.app.support.SharedServer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FeedIT {
  private final FeedSite site = FeedSite.on(SharedServer.get());

  @Test
  void aPollerGetsEachEventOnceWhileOthersWrite() {
    var writers = CompletableFuture.allOf(writer("a"), writer("b"), writer("c"));
    List<String> lots = new ArrayList<>();
    String after = "0";
    boolean more = true;
    while (more) {
      more = !writers.isDone();
      var page =
          site.wms()
              .get("/events?limit=2&type=pallet.written,crossing.*&after=" + after)
              .jsonPath();
      lots.addAll(page.getList("items.data.lot"));
      after = page.get("resume");
      more |= page.get("next") != null;
    }
    writers.join();
    assertThat(lots).hasSize(24).isEqualTo(site.wms().get("/events").path("items.data.lot"));
  }

  @Test
  void aReaderMayStartFromNowOrFollowCursors() {
    site.write("1", "2", "3");
    String next = site.wms().get("/events?limit=2").path("next");
    site.wms()
        .get("/events?limit=2&after=0&cursor=" + next)
        .then()
        .body("items.data.lot", contains("3"))
        .body("next", nullValue());
    String now =
        site.wms().get("/events?after=now").then().body("items", empty()).extract().path("resume");
    site.write("4");
    site.wms().get("/events?after=" + now).then().body("items.data.lot", contains("4"));
    site.wms()
        .get("/events?type=shipment.*")
        .then()
        .body("items", empty())
        .body("resume", equalTo(site.eventIds().get(3)));
  }

  @Test
  void aStartThatWouldLoseEventsIsRefused() {
    site.wms()
        .get("/events?after=99999999999")
        .then()
        .statusCode(400)
        .body("detail", containsString("another site"));
    site.wms().get("/events?after=yesterday").then().statusCode(400);
    site.wms()
        .get("/events/stream?type=palet.*")
        .then()
        .statusCode(400)
        .body("detail", containsString("palet"));
  }

  private CompletableFuture<Void> writer(String name) {
    return CompletableFuture.runAsync(
        () -> IntStream.range(0, 8).forEach(i -> site.write(name + i)),
        task -> new Thread(task).start());
  }
}
