package dev.forktrail.app.storage;

import com.sun.net.httpserver.HttpServer;
import dev.forktrail.app.support.ServerProcess;
import dev.forktrail.app.support.SmallSite;
import dev.forktrail.engine.journal.AgentPulse;
import dev.forktrail.service.edge.Delivery;
import dev.forktrail.service.journal.Destination.Numbered;
import dev.forktrail.service.journal.Encoded;
import dev.forktrail.service.storage.Times;
import io.restassured.response.Response;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Fills the tables that a short simulated shift leaves empty. */
final class Chores {
  static final String AWKWARD_TEXT = "Päper \\N \\. 'x' \"y\"";

  /** No route makes these: they come from the gate wizard, an hour of driving, and a fault. */
  private static final String BY_SQL =
      """
      insert into gate_acceptance (site, gate, time, technician, protocol) values ('demo', 'G1', now(), 'admin',
        '{"outsideZone": "hall", "insideZone": "storage-1", "reader": {"id": "R1", "host": "r1.invalid", "port": 5084},
          "antennas": [], "forklift": "FL1", "tags": [], "discardedDrives": 0, "note": "", "assessment":
          {"outcome": "PASSED", "reason": "", "phase": "FALLS", "leansOutward": false, "drives": [], "advice": []}}');
      insert into access_point_health values ('taught', '02:00:00:00:00:03', 'SILENT', 'No answer', now());
      with head as (update journal_head set position = position + 1 where site = 'taught' returning *)
      insert into journal (site, position, payload) select site, position, '\\x000d'::bytea || convert_to(
        'configuration{"timeS": 1, "actor": "test", "model": {"name": "Poisoned", "timeZone": "UTC",
          "obstacles": [{"id": "o", "kind": "WALL", "outline": []}]}}', 'UTF8') from head""";

  private Chores() {}

  static void inASmallSite(SmallSite site) throws IOException {
    upload(site, 60);

    done(
        site.admin()
            .body(
                Map.of(
                    "stream",
                    "detector",
                    "sequence",
                    0,
                    "time",
                    Instant.now().toString(),
                    "severity",
                    "SEVERE"))
            .post("/forklifts/FL1/alarms"));
    done(site.admin().body(Map.of("x", 1, "y", 2)).put("/survey/points/A"));
    done(
        site.admin()
            .body(Map.of("id", "m1", "kind", "STANDING", "point", "A"))
            .post("/forklifts/FL1/survey-marks"));
    done(site.admin().post("/forklifts/FL2/enrolment-codes"));
    var picture = new ByteArrayOutputStream();
    ImageIO.write(new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB), "png", picture);
    done(site.admin().contentType("image/png").body(picture.toByteArray()).post("/plan-images"));
    failAWebhook(site);
    beAnAgent(site);
    done(
        site.server()
            .admin()
            .body(
                Map.of(
                    "role",
                    "TECHNICIAN",
                    "password",
                    UUID.randomUUID().toString(),
                    "sites",
                    List.of(site.id())))
            .put("/api/v1/users/local"));
    site.server()
        .anonymous()
        .contentType("application/x-www-form-urlencoded")
        .redirects()
        .follow(false)
        .formParams("j_username", "admin", "j_password", ServerProcess.ADMIN_PASSWORD)
        .post("/j_security_check");
  }

  static void inTheWarehouse(SmallSite site) {
    site.server().database().query(BY_SQL);
    done(
        site.admin()
            .body(Map.of("gate", "G2", "pallets", List.of(SmallSite.SSCC)))
            .put("/shipments/S1"));
    // A pallet that is booked elsewhere turns up on a forklift, which raises an exception.
    StoredSetMaker.awaitRow(
        site.server(),
        "select from live_position where site = 'demo' and forklift = 'FL2' and state = 'GOOD'");
    for (String zone : List.of("hall", "storage-1")) {
      done(site.admin().body(Map.of("zone", zone)).put("/pallets/" + SmallSite.SSCC));
      for (boolean loaded : List.of(true, false)) {
        done(
            site.admin()
                .body(
                    Map.of(
                        "stream",
                        zone,
                        "sequence",
                        loaded ? 0 : 1,
                        "loaded",
                        loaded,
                        "pallets",
                        List.of(SmallSite.SSCC)))
                .post("/forklifts/FL2/load"));
      }
    }
  }

  /** A drive of FL1 that ends now, in batches of half a second. */
  static void upload(SmallSite site, int batches) {
    String token = site.phoneToken("FL1");
    String boot = UUID.randomUUID().toString();
    for (int i = 0; i < batches; i++) {
      String upload =
          SmallSite.upload(i, 2 + i * 0.25, 8)
              .replaceFirst("(\"boot\", \"elapsedMs\": )\\d+", "$1" + (100_000 + batches * 500))
              .replace("\"boot\"", '"' + boot + '"');
      done(site.bearing(token).body(upload).post("/forklifts/FL1/batches"));
    }
  }

  /** The forklifts close at 4 m/s and stop a metre apart. */
  static void nearlyCollide(SmallSite site) {
    Instant start = Instant.now().minusSeconds(10);
    for (int batch = 0; batch < 40; batch++) {
      int east = batch % 2 == 0 ? -1 : 1;
      var fixes =
          IntStream.range(batch / 2 * 5, batch / 2 * 5 + 5)
              .mapToObj(
                  tenth ->
                      Map.of(
                          "time",
                          start.plusMillis(tenth * 100L).toString(),
                          "x",
                          10 + east * Math.max(2, 9 - tenth * 0.2),
                          "y",
                          8,
                          "deviationM",
                          0.05));
      done(
          site.admin()
              .body(Map.of("stream", "uwb", "sequence", batch / 2, "positions", fixes.toList()))
              .post("/forklifts/FL" + (1 + batch % 2) + "/fixes"));
    }
  }

  /** One check-in and one pulse, after which the agent is silent for good. */
  private static void beAnAgent(SmallSite site) {
    String token = site.edgeToken();
    String spool = "00000000000000aa";
    var pulse = new Numbered(1, Encoded.of(site.id(), new AgentPulse(Times.nowS())));
    done(
        site.bearing(token)
            .body(Map.of("spool", spool, "settingsDigest", ""))
            .post("/edge/check-ins"));
    done(
        site.bearing(token)
            .contentType("application/octet-stream")
            .body(new Delivery(spool, List.of(pulse)).toBytes())
            .post("/edge/deliveries"));
  }

  static void tryOtherSettings(SmallSite site, Instant from) {
    done(site.admin().body(SmallSite.MODEL).post("/recording/trials?from=" + from));
    StoredSetMaker.awaitRow(site.server(), "select from recording_trial where state = 'DONE'");
  }

  /** Its receiver answers 404. The hook is left disabled, so that no later server calls there. */
  private static void failAWebhook(SmallSite site) throws IOException {
    HttpServer receiver =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    receiver.start();
    try {
      String url = "http://127.0.0.1:" + receiver.getAddress().getPort() + "/events";
      done(site.admin().body(Map.of("allowed", List.of("127.0.0.1"))).put("/webhook-targets"));
      String id =
          done(site.admin()
                  .header("Idempotency-Key", "hook")
                  .body(Map.of("url", url))
                  .post("/webhooks"))
              .path("id");
      done(
          site.admin()
              .body(Map.of("article", AWKWARD_TEXT, "zone", "hall"))
              .put("/pallets/" + SmallSite.SSCC));
      StoredSetMaker.awaitRow(site.server(), "select from webhook_failure");
      done(site.admin().body(Map.of("url", url, "enabled", false)).put("/webhooks/" + id));
    } finally {
      receiver.stop(0);
    }
  }

  static Response done(Response response) {
    if (response.statusCode() >= 300) {
      throw new AssertionError(response.statusCode() + ": " + response.asString());
    }
    return response;
  }
}
