package dev.forktrail.app.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.equalTo;

import dev.forktrail.app.stock.Depot;
import dev.forktrail.app.support.SharedServer;
import dev.forktrail.app.support.SmallSite;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class EventStreamIT {
  private static final HttpClient CLIENT = HttpClient.newHttpClient();

  private final FeedSite site = FeedSite.on(SharedServer.get());
  private final List<String> lines = new CopyOnWriteArrayList<>();
  private CompletableFuture<Void> reading;

  @AfterEach
  void revokingTheTokenEndsTheStream() throws Exception {
    for (String id : site.admin().get("/tokens").<List<String>>path("items.id")) {
      site.admin().delete("/tokens/" + id).then().statusCode(204);
    }
    reading.get(20, TimeUnit.SECONDS);
  }

  @Test
  void aStreamResumesAfterItsLastEventAndGoesOnLive() throws Exception {
    site.write("1", "2");
    open("/events/stream?after=now", "Last-Event-ID", site.eventIds().get(0));
    site.write("3");
    await().until(() -> field("data").size() >= 2);
    assertThat(field("id")).isEqualTo(site.eventIds());
    assertThat(field("event")).containsExactly("pallet.written", "pallet.written");
    assertThat(site.wms().get("/events").asString()).contains(String.join(",", field("data")));
  }

  @Test
  void aBacklogOfManyPagesArrivesWholeAndInOrder() throws Exception {
    List<String> ssccs = IntStream.range(0, 2_500).mapToObj(Depot::sscc).toList();
    var pallets = ssccs.stream().map(sscc -> Map.of("sscc", sscc)).toList();
    site.wms().body(Map.of("pallets", pallets)).post("/pallets").then().statusCode(200);
    open("/events/stream", "Accept", "*/*");
    await().until(() -> field("data").size() >= ssccs.size());
    assertThat(field("data"))
        .map(data -> data.replaceFirst(".*\"sscc\":\"([0-9]+).*", "$1"))
        .isEqualTo(ssccs);
  }

  @Test
  void positionsComeOnRequestAndWithoutAnId() throws Exception {
    site.write("1");
    open("/events?after=now&positions=true", "Accept", "text/event-stream");
    String phone = site.site().phoneToken("FL1");
    for (int i = 0; i < 4; i++) {
      site.site()
          .bearing(phone)
          .body(SmallSite.upload(i, 5, 5))
          .post("/forklifts/FL1/batches")
          .then()
          .statusCode(200);
    }
    await().until(() -> !field("data").isEmpty());
    assertThat(field("event")).containsOnly("forklift.position");
    assertThat(field("data").get(0)).contains("\"forklift\":\"FL1\"", "\"accuracy\"");
    assertThat(field("id")).hasSize(1).isEqualTo(site.eventIds());
  }

  @Test
  void oneCallerCannotTakeAllStreams() throws Exception {
    for (int i = 0; i < 50; i++) {
      lines.clear();
      open("/events/stream?after=now", "Accept", "*/*");
    }
    site.wms()
        .get("/events/stream")
        .then()
        .statusCode(429)
        .header("Retry-After", "2")
        .body("detail", equalTo("One user or token may have 50 open streams"));

    FeedSite other = FeedSite.on(SharedServer.get());
    var answer = ask(other, "/events/stream", "Accept", "*/*");
    answer.body().close();
    assertThat(answer.statusCode()).isEqualTo(200);
  }

  private static HttpResponse<Stream<String>> ask(
      FeedSite site, String path, String header, String value) throws Exception {
    var request =
        HttpRequest.newBuilder(URI.create(SharedServer.get().baseUri() + site.site().path() + path))
            .version(HttpClient.Version.HTTP_1_1)
            .timeout(Duration.ofSeconds(20))
            .headers("Authorization", "Bearer " + site.token(), header, value)
            .build();
    return CLIENT.send(request, HttpResponse.BodyHandlers.ofLines());
  }

  private void open(String path, String header, String value) throws Exception {
    var answer = ask(site, path, header, value);
    assertThat(answer.headers().firstValue("Content-Type").orElseThrow())
        .startsWith("text/event-stream");
    reading =
        CompletableFuture.runAsync(
            () -> answer.body().forEach(lines::add), task -> new Thread(task).start());
    await().pollInterval(Duration.ofMillis(10)).until(() -> lines.contains(":heartbeat"));
  }

  private List<String> field(String name) {
    return lines.stream()
        .filter(line -> line.startsWith(name + ":"))
        .map(line -> line.substring(name.length() + 1))
        .toList();
  }
}
