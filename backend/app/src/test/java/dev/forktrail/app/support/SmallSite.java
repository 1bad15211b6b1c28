package dev.forktrail.app.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.restassured.specification.RequestSpecification;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A new site with two zones, four access points, two forklifts and no readers. */
public record SmallSite(ServerProcess server, String id) {
  public static final String SSCC = "106141412345678908";
  public static final String MODEL =
      """
      {"name": "Small", "timeZone": "Europe/Rome",
       "zones": [{"id": "hall", "name": "Hall", "kind": "STORAGE"},
                 {"id": "yard", "name": "Yard", "kind": "OUTSIDE"}],
       "accessPoints": [
         {"bssid": "02:00:00:00:00:00", "position": {"x": 0, "y": 0}, "heightM": 2},
         {"bssid": "02:00:00:00:00:01", "position": {"x": 20, "y": 0}, "heightM": 2},
         {"bssid": "02:00:00:00:00:02", "position": {"x": 0, "y": 20}, "heightM": 2},
         {"bssid": "02:00:00:00:00:03", "position": {"x": 20, "y": 20}, "heightM": 2}],
       "forklifts": [{"id": "FL1", "phoneHeightM": 2, "lengthM": 3, "widthM": 1.2},
                     {"id": "FL2", "phoneHeightM": 2, "lengthM": 3, "widthM": 1.2}]}""";

  public static SmallSite on(ServerProcess server) {
    var site = new SmallSite(server, "s" + UUID.randomUUID());
    site.admin().body(MODEL).put().then().statusCode(201);
    return site;
  }

  public String path() {
    return "/api/v1/sites/" + id;
  }

  /** A request as the admin, with paths below the site's. */
  public RequestSpecification admin() {
    return server.admin().basePath(path());
  }

  public RequestSpecification bearing(String token) {
    return server.anonymous().basePath(path()).header("Authorization", "Bearer " + token);
  }

  /** A request as a new user with this role. */
  public RequestSpecification as(String role) {
    String name = role + "-" + UUID.randomUUID();
    server
        .admin()
        .body(Map.of("role", role, "password", "pässword:1"))
        .put("/api/v1/users/" + name)
        .then()
        .statusCode(201);
    String pair = Base64.getEncoder().encodeToString((name + ":pässword:1").getBytes(UTF_8));
    return server.anonymous().basePath(path()).header("Authorization", "Basic " + pair);
  }

  public String integrationToken() {
    return issue(Map.of("purpose", "INTEGRATION"));
  }

  public String edgeToken() {
    return issue(Map.of("purpose", "EDGE"));
  }

  public String phoneToken(String forklift) {
    return issue(Map.of("purpose", "PHONE", "forklift", forklift));
  }

  private String issue(Map<String, String> fields) {
    var body = new HashMap<>(fields);
    body.put("name", "Test");
    return admin().body(body).post("/tokens").then().statusCode(201).extract().path("token");
  }

  /** Half a second of exact ranges from a phone that stands at a place. */
  public static String upload(long sequence, double x, double y) {
    long elapsedMs = 100_000 + sequence * 500;
    String ranges =
        Stream.iterate(0, i -> i < 12, i -> i + 1)
            .map(
                i ->
                    """
            {"bssid": "02:00:00:00:00:0%d", "status": 0, "elapsedMs": %d, "distanceMm": %d}"""
                        .formatted(
                            i % 4,
                            elapsedMs - 480 + i * 40L,
                            Math.round(1000 * Math.hypot(x - i % 2 * 20, y - i % 4 / 2 * 20))))
            .collect(Collectors.joining(","));
    return """
        {"bootId": "boot", "sequence": %d, "sealed": {"elapsedMs": %d, "wallMs": 0},
         "sent": {"bootId": "boot", "elapsedMs": %d, "wallMs": 0}, "ranges": [%s]}"""
        .formatted(sequence, elapsedMs, elapsedMs, ranges);
  }
}
