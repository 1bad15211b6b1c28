package dev.forktrail.app.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.forktrail.app.support.ServerProcess;
import dev.forktrail.app.support.SharedServer;
import dev.forktrail.app.support.SmallSite;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** Tries every operation of the OpenAPI document with every kind of caller. */
class RouteAccessIT {
  /**
   * Who may call what, written apart from the routes' annotations; the first rule that matches
   * holds. V, O, T and A are the roles, W the WMS's token, E an edge agent's, and P the token of
   * the forklift's phone.
   */
  private static final List<String[]> RULES =
      """
      .* /v1/(users|sites/S/(tokens|webhook)).*                  A
      GET /v1/edge                                               E
      POST /v1/sites/S/edge/.*                                   E
      GET /v1/sites/S/edge                                       TAW
      GET /v1/audit                                              A
      PUT /v1/account/password                                   VOTA
      PUT /v1/sites/S/privacy                                    A
      .* /v1/sites/S/forklifts/F/(batches|phone-settings)        P
      .* /v1/sites/S/forklifts/F/survey-marks.*                  TAP
      GET /v1/sites/S/survey/points                              TAP
      GET /v1/sites/S/forklifts/F/load                           VOTAWP
      POST /v1/sites/S/forklifts/F/(load|alarms)                 OTAWP
      .* /v1/sites/S/(health/.*|forklifts/F/fixes)               TAW
      .* /v1/sites/S/(phones|recording|file|versions|survey|wifi|set-aside).*  TA
      GET /v1/sites/S/(forklifts/F/track|activity/forklifts)     OTAW
      (GET|OPTIONS) .*                                           VOTAW
      PUT /v1/sites/S/near-misses/X/review                       OTA
      .* /v1/sites/S/(pallets|shipments|exceptions|imports/pallets).*  OTAW
      .* .*                                                      TA
      """
          .lines()
          .map(line -> line.split(" +", -1))
          .toList();

  private static final List<String> OPEN =
      List.of("/api/v1/enrolments", "/api/v1/enrolments/authority");

  /**
   * The routes that name no site, and what an admin who is limited to some sites gets from each. A
   * new one fails until it is listed here; if it answers, it must not tell of other sites.
   */
  private static final Map<String, Boolean> ANSWER_THE_LIMITED =
      Map.of(
          ".* /v1/users.*", false,
          "GET /v1/edge", false,
          "PUT /v1/account/password", true,
          "GET /v1/(sites|overview|audit)", true,
          "(GET|OPTIONS) /epcis.*", true);

  private record Operation(String method, String path, String mediaType) {
    String name() {
      return method
          + " "
          + path.replaceFirst("^/api", "")
              .replace("{site}", "S")
              .replace("{forklift}", "F")
              .replaceAll("\\{[^}]*}", "X");
    }

    String allowed() {
      return RULES.stream()
          .filter(rule -> name().matches(rule[0] + " " + rule[1]))
          .findFirst()
          .orElseThrow()[2];
    }
  }

  private final ServerProcess server = SharedServer.get();
  private final SmallSite site = SmallSite.on(server);
  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final List<String> faults = new ArrayList<>();

  @Test
  void everyRouteAnswersThoseWhomItIsForAndNobodyElse() throws Exception {
    SmallSite other = SmallSite.on(server);
    Map<String, String> callers = new LinkedHashMap<>();
    for (String role : List.of("VIEWER", "OPERATOR", "TECHNICIAN", "ADMIN")) {
      callers.put(role.substring(0, 1), basic(role));
    }
    callers.put("W", "Bearer " + site.integrationToken());
    callers.put("E", "Bearer " + site.edgeToken());
    callers.put("P", "Bearer " + site.phoneToken("FL1"));
    String otherForklift = "Bearer " + site.phoneToken("FL2");
    var strangers = List.of(other.integrationToken(), other.edgeToken(), other.phoneToken("FL1"));

    List<Operation> operations = operations();
    assertThat(operations).hasSizeGreaterThan(100);
    for (Operation operation : operations) {
      expectRefusal(operation, "no credentials", "", 401);
      expectRefusal(operation, "an unknown token", "Bearer ft_unknown", 401);
      expectRefusal(operation, "the metrics token", "Bearer " + SharedServer.METRICS_TOKEN, 401);
      for (var caller : callers.entrySet()) {
        if (operation.allowed().contains(caller.getKey())) {
          expectAnswer(operation, caller.getKey(), caller.getValue());
        } else {
          expectRefusal(operation, caller.getKey(), caller.getValue(), 403);
        }
      }
      if (operation.path.contains("{forklift}")) {
        expectRefusal(operation, "another forklift's phone", otherForklift, 403);
      }
      if (operation.path.contains("{site}")) {
        for (String token : strangers) {
          expectRefusal(operation, "another site's token", "Bearer " + token, 403);
        }
      }
    }
    assertThat(String.join("\n", faults)).isEmpty();
  }

  @Test
  void aLimitedUserHasTheirRoleOnTheirSitesAndNothingElsewhere() throws Exception {
    SmallSite other = SmallSite.on(server);
    String insider = basic("ADMIN", site.id());
    String outsider = basic("ADMIN", other.id());

    for (Operation operation : operations()) {
      if (operation.path.contains("{site}")) {
        expectRefusal(operation, "another site's admin", outsider, 403);
        if (operation.allowed().contains("A")) {
          expectAnswer(operation, "the site's admin", insider);
        } else {
          expectRefusal(operation, "the site's admin", insider, 403);
        }
      } else if (answersTheLimited(operation)) {
        expectAnswer(operation, "a limited admin", outsider);
        assertThat(send(operation, outsider).body).as(operation.name()).doesNotContain(site.id());
      } else {
        expectRefusal(operation, "a limited admin", outsider, 403);
      }
    }
    assertThat(String.join("\n", faults)).isEmpty();
  }

  private static boolean answersTheLimited(Operation operation) {
    return ANSWER_THE_LIMITED.entrySet().stream()
        .filter(rule -> operation.name().matches(rule.getKey()))
        .findFirst()
        .orElseThrow(() -> new AssertionError(operation.name() + " names no site, and has no rule"))
        .getValue();
  }

  /** The first test refuses another forklift's phone on each route that names a forklift. */
  @Test
  void everyRouteThatAPhoneMayWriteNamesItsSiteAndForklift() throws IOException {
    assertThat(operations())
        .filteredOn(
            operation -> operation.allowed().contains("P") && !operation.method.equals("GET"))
        .hasSizeGreaterThanOrEqualTo(5)
        .allMatch(
            operation -> operation.path.startsWith("/api/v1/sites/{site}/forklifts/{forklift}/"));
  }

  private List<Operation> operations() throws IOException {
    JsonNode document =
        new ObjectMapper().readTree(server.admin().get("/q/openapi?format=json").asString());
    List<Operation> found = new ArrayList<>();
    for (var path : document.get("paths").properties()) {
      for (var method : path.getValue().properties()) {
        var types = method.getValue().at("/requestBody/content").fieldNames();
        String type =
            types.hasNext() ? types.next().replace("*/*", "text/csv") : "application/json";
        if (method.getValue().has("responses") && !OPEN.contains(path.getKey())) {
          found.add(
              new Operation(
                  method.getKey().toUpperCase(Locale.ROOT),
                  path.getKey(),
                  type.replace("*", "png")));
        }
      }
    }
    return found;
  }

  private String basic(String role) {
    return basic(role, "*");
  }

  private String basic(String role, String siteId) {
    String name = role + "-" + UUID.randomUUID();
    server
        .admin()
        .body(Map.of("role", role, "password", "a long password", "sites", List.of(siteId)))
        .put("/api/v1/users/" + name)
        .then()
        .statusCode(201);
    return "Basic "
        + Base64.getEncoder().encodeToString((name + ":a long password").getBytes(UTF_8));
  }

  private void expectRefusal(Operation operation, String who, String credentials, int status)
      throws Exception {
    int got = send(operation, credentials).status;
    if (got != status) {
      faults.add("%s: %s got %d, not %d".formatted(operation.name(), who, got, status));
    }
  }

  private void expectAnswer(Operation operation, String who, String credentials) throws Exception {
    int got = send(operation, credentials).status;
    if (got == 401 || got == 403 || (got >= 500 && got != 501)) {
      faults.add("%s: %s may call it, but got %d".formatted(operation.name(), who, got));
    }
  }

  /** A body that cannot be read is refused before a phone's own check, so these are well formed. */
  private static String body(Operation operation) {
    String last = operation.path.substring(operation.path.lastIndexOf('/') + 1);
    return switch (last) {
      case "batches" -> SmallSite.upload(0, 5, 5);
      case "load" -> "{\"stream\": \"s\", \"sequence\": 0, \"loaded\": false}";
      case "alarms" -> "{\"stream\": \"s\", \"sequence\": 0}";
      case "survey-marks" -> "{\"id\": \"m\", \"kind\": \"STANDING\", \"point\": \"none\"}";
      default -> "{}";
    };
  }

  private record Answer(int status, String body) {}

  private Answer send(Operation operation, String credentials) throws Exception {
    String path =
        operation
            .path
            .replace("{site}", site.id())
            .replace("{forklift}", "FL1")
            .replaceAll("\\{[^}]*}", "987654");
    var request = HttpRequest.newBuilder(URI.create(server.baseUri() + path));
    if (operation.method.matches("POST|PUT")) {
      request
          .method(operation.method, HttpRequest.BodyPublishers.ofString(body(operation)))
          .header("Content-Type", operation.mediaType);
    } else {
      request.method(operation.method, HttpRequest.BodyPublishers.noBody());
    }
    if (!credentials.isEmpty()) {
      request.header("Authorization", credentials);
    }
    var answer = client.send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
    try (InputStream body = answer.body()) {
      String text = path.endsWith("/stream") ? "" : new String(body.readAllBytes(), UTF_8);
      return new Answer(answer.statusCode(), text);
    }
  }
}
