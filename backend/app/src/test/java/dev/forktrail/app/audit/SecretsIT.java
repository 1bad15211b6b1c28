package dev.forktrail.app.audit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.forktrail.app.support.ServerProcess;
import dev.forktrail.app.support.SharedServer;
import dev.forktrail.app.support.SmallSite;
import io.restassured.response.Response;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;

/** Plants secrets, misuses them, and then looks for them in everything that can be read. */
class SecretsIT {
  private static final String PASSWORD = "canaryPassword1";
  private static final String URL_KEY = "canaryUrlKey";

  private final ServerProcess server = SharedServer.get();
  private final SmallSite site = SmallSite.on(server);
  private final List<String> secrets =
      new ArrayList<>(List.of(PASSWORD, ServerProcess.ADMIN_PASSWORD));
  private final Map<String, String> texts = new LinkedHashMap<>();

  @Test
  void noSecretIsInTheLogAnExportAnErrorOrTheAuditLog() throws IOException {
    String user = "/api/v1/users/u" + UUID.randomUUID();
    server
        .admin()
        .body(Map.of("role", "VIEWER", "password", PASSWORD))
        .put(user)
        .then()
        .statusCode(201);
    String token =
        planted(
            site.admin()
                .header("Idempotency-Key", "k")
                .body(Map.of("name", "WMS", "purpose", "INTEGRATION"))
                .post("/tokens"),
            "token");
    String code = planted(site.admin().post("/forklifts/FL1/enrolment-codes"), "code");
    planted(server.anonymous().body(Map.of("code", code)).post("/api/v1/enrolments"), "token");
    site.admin().body(Map.of("allowed", List.of("127.0.0.1"))).put("/webhook-targets");
    String nobody = "127.0.0.1:" + ServerProcess.freePort() + "/" + URL_KEY + "?key=" + URL_KEY;
    Response created = site.admin().body(Map.of("url", "http://" + nobody)).post("/webhooks");
    String signing = planted(created, "secret");
    String hook = "/webhooks/" + created.path("id");
    planted(site.admin().post(hook + "/secret"), "secret");
    site.bearing(token).body(Map.of("zone", "hall")).put("/pallets/" + SmallSite.SSCC);
    await()
        .atMost(Duration.ofMinutes(1))
        .until(() -> site.admin().get(hook).<Integer>path("failedAttempts") > 0);

    for (String broken :
        List.of(
            "{\"role\": \"VIEWER\", \"password\": %s}",
            "{\"role\": \"VIEWER\", \"password\": \"%s",
            "{\"role\": \"VIEWER\", \"password\": [\"%s\"]}",
            "{\"role\": \"%s\"}",
            "\"%s\"",
            "{\"role\": \"VIEWER\"} %s")) {
      refused(server.admin().body(broken.formatted(PASSWORD)).put(user));
    }
    refused(
        server
            .anonymous()
            .auth()
            .preemptive()
            .basic("nobody" + UUID.randomUUID(), PASSWORD)
            .get(site.path()));
    refused(site.bearing(token + "x").get());
    refused(site.admin().delete("/tokens/" + token));
    refused(site.admin().body(Map.of("allowed", List.of(signing))).put("/webhook-targets"));
    refused(server.anonymous().body(Map.of("code", code)).post("/api/v1/enrolments"));
    refused(
        site.admin()
            .body(Map.of("url", "http://wms:" + PASSWORD + "@" + nobody))
            .post("/webhooks"));
    refused(
        site.admin()
            .body(Map.of("url", "http://wms:" + PASSWORD + " @" + nobody))
            .post("/webhooks"));

    readEveryRoute();
    texts.put("failures", site.admin().get(hook + "/failures").asString());
    site.admin().delete(hook).then().statusCode(204);
    texts.put("audit", server.admin().get("/api/v1/audit?limit=1000").asString());
    texts.put("metrics", server.admin().get("/q/metrics").asString());
    texts.put("log", server.log());
    assertThat(texts.get("audit")).contains("webhook.rotated");
    texts.forEach(
        (name, text) -> {
          assertThat(secrets).as(name).noneMatch(text::contains);
          // An admin must be able to see and edit the address.
          assertThat(text.contains(URL_KEY)).as(name).isEqualTo(name.endsWith("/webhooks"));
        });
  }

  private String planted(Response answer, String field) {
    String secret = answer.path(field);
    assertThat(secret).hasSizeGreaterThan(20);
    secrets.add(secret);
    return secret;
  }

  private void refused(Response answer) {
    assertThat(answer.statusCode()).as(answer.asString()).isBetween(400, 499);
    texts.put("error " + texts.size(), answer.headers() + answer.asString());
  }

  private void readEveryRoute() throws IOException {
    Map<String, Map<String, Object>> paths =
        server.admin().get("/q/openapi?format=json").path("paths");
    // A recording starts at the site's first clock tick.
    String ticked = "select 1 from journal where site = '%s' and position('tick' in payload) = 3";
    await().until(() -> !server.database().query(ticked.formatted(site.id())).isEmpty());
    Instant now = Instant.now();
    int archives = 0;
    for (var route : paths.entrySet()) {
      String path = route.getKey().replace("{site}", site.id()).replace("{forklift}", "FL1");
      if (route.getValue().containsKey("get") && !path.contains("{") && !path.endsWith("/stream")) {
        byte[] body =
            server
                .admin()
                .queryParams("from", now.minusSeconds(600).toString(), "to", now.toString())
                .get(path)
                .asByteArray();
        var text = new StringBuilder(new String(body, ISO_8859_1));
        archives += text.indexOf("PK") == 0 ? 1 : 0;
        try (var zip = new ZipInputStream(new ByteArrayInputStream(body))) {
          while (zip.getNextEntry() != null) {
            text.append(new String(zip.readAllBytes(), ISO_8859_1));
          }
        }
        texts.put(path, text.toString());
      }
    }
    assertThat(archives).as("the site file and the recording").isGreaterThanOrEqualTo(2);
  }
}
