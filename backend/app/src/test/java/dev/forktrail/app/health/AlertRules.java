package dev.forktrail.app.health;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.forktrail.app.support.ServerProcess;
import dev.forktrail.app.support.SmallSite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Holds the example rules against what the server serves. */
final class AlertRules {
  private AlertRules() {}

  /** The site must have an open problem, a scored gate and some events. */
  static void assertServed(SmallSite site, Supplier<String> metrics) throws IOException {
    String rules =
        Files.readString(
            Path.of(System.getProperty("forktrail.root"), "deploy/prometheus/alerts.yml"));
    List<String> names =
        Pattern.compile("forktrail_\\w+").matcher(rules).results().map(MatchResult::group).toList();
    assertThat(names).hasSizeGreaterThan(10);

    site.admin().body(Map.of("allowed", List.of("127.0.0.1"))).put("/webhook-targets");
    String nobody = "http://127.0.0.1:" + ServerProcess.freePort();
    String hook = site.admin().body(Map.of("url", nobody)).post("/webhooks").path("id");
    site.admin().body(Map.of("after", "0")).post("/webhooks/" + hook + "/replay");
    await()
        .atMost(Duration.ofMinutes(1))
        .untilAsserted(
            () ->
                assertThat(metrics.get())
                    .containsPattern("forktrail_webhook_backlog_events\\{.*" + hook + ".*} [1-9]")
                    .contains("forktrail_engine_lag_entries{site=\"" + site.id()));
    List<String> served =
        metrics.get().lines().map(line -> line.split("[{ ]", 2)[0]).distinct().toList();
    site.admin().delete("/webhooks/" + hook).then().statusCode(204);
    assertThat(names).allSatisfy(name -> assertThat(served.contains(name)).as(name).isTrue());
  }
}
