package dev.forktrail.app.overview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;

import dev.forktrail.app.stock.Depot;
import dev.forktrail.app.support.ServerProcess;
import dev.forktrail.app.support.SharedServer;
import dev.forktrail.app.support.SmallSite;
import io.restassured.path.json.JsonPath;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class OverviewIT {
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  private final ServerProcess server = SharedServer.get();
  private final Company company = Company.on(server);

  @Test
  void countsWhatIsSavedAndSortsFiltersAndPages() {
    Company.store(company.zurich(), 1);
    Company.store(company.zurich(), 2);
    company.zurich().admin().body("{}").put("/pallets/" + Depot.sscc(3)).then().statusCode(201);
    Company.giveAPast(company.lyon());

    await().atMost(PATIENCE).until(() -> !names("attention=true").isEmpty());
    assertThat(figures(company.lyon()))
        .containsAllEntriesOf(
            Map.of(
                "freshness",
                "SILENT",
                "forklifts",
                2,
                "forkliftsTracked",
                0,
                "pallets",
                0,
                "crossingsToday",
                3,
                "openExceptions",
                1,
                "nearMisses",
                2,
                "deviceProblems",
                2,
                "deviceFaults",
                1,
                "needsAttention",
                true));
    assertThat(figures(company.zurich()))
        .containsAllEntriesOf(Map.of("freshness", "NO_DATA", "pallets", 2, "crossingsToday", 0));
    assertThat(names("")).containsExactly("Ávila", Company.MARKUP, "Zürich");
    assertThat(names("attention=false&sort=pallets")).containsExactly("Zürich", "Ávila");
    String next = list("sort=problems&limit=2").getString("next");
    assertThat(names("sort=problems&limit=2")).containsExactly(Company.MARKUP, "Ávila");
    assertThat(names("sort=problems&cursor=" + next)).containsExactly("Zürich");
    server
        .admin()
        .get("/api/v1/overview?sort=size")
        .then()
        .statusCode(400)
        .body("detail", containsString("PALLETS"));
  }

  @Test
  void aPhoneMakesASiteLiveAndTheClockKeepsAQuietOneFromStalling() {
    SmallSite site = company.avila();
    String token = site.phoneToken("FL1");
    var sequence = new AtomicInteger();
    await()
        .atMost(PATIENCE)
        .pollInterval(Duration.ofMillis(500))
        .untilAsserted(
            () -> {
              site.bearing(token)
                  .body(SmallSite.upload(sequence.getAndIncrement(), 5, 5))
                  .post("/forklifts/FL1/batches");
              assertThat(figures(site))
                  .containsEntry("freshness", "LIVE")
                  .containsEntry("forkliftsTracked", 1);
            });

    String quiet = " where site = '" + company.zurich().id() + "'";
    server
        .database()
        .query("update engine_progress set advanced = now() - interval '1 hour'" + quiet);
    String recent =
        "select site from engine_progress" + quiet + " and advanced > now() - interval '1 minute'";
    await().atMost(PATIENCE).until(() -> !server.database().query(recent).isEmpty());
  }

  private Map<String, Object> figures(SmallSite site) {
    return server.admin().get("/api/v1/overview?q=" + site.id()).path("items[0]");
  }

  private List<String> names(String query) {
    return list(query).getList("items.name");
  }

  private JsonPath list(String query) {
    return server
        .admin()
        .get("/api/v1/overview?q=" + company.word() + (query.isEmpty() ? "" : "&" + query))
        .jsonPath();
  }
}
