package dev.forktrail.app.warehouse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.lessThan;

import dev.forktrail.app.support.ServerProcess;
import dev.forktrail.app.support.SmallSite;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UpgradeIT {
  @Test
  void calibrationOutlivesASnapshotOfAnotherVersionAndAnUnreadableOneStopsNoSite(
      @TempDir Path data) {
    try (ServerProcess server = ServerProcess.serve(data)) {
      SmallSite taught = SmallSite.on(server);
      SmallSite untaught = SmallSite.on(server);
      SmallSite damaged = SmallSite.on(server);
      String token = taught.phoneToken("FL1");
      for (int i = 0; i < 60; i++) {
        String upload =
            SmallSite.upload(i, 2 + i * 0.25, 8)
                .replaceFirst("(\"boot\", \"elapsedMs\": )\\d+", "$1130000");
        taught.bearing(token).body(upload).post("/forklifts/FL1/batches").then().statusCode(200);
      }
      awaitApplied(taught);
      server.restart();
      server.kill();
      List<String> learned = learned(taught);
      assertThat(learned).isNotEqualTo(learned(untaught));
      server.database().query("update engine_snapshot set version = 0, state = ''");
      server
          .database()
          .query("update engine_snapshot set learned = '' where site = '" + damaged.id() + "'");

      server.start();
      List.of(taught, untaught, damaged).forEach(UpgradeIT::awaitApplied);
      assertThat(server.log()).contains(damaged.id() + " must learn its calibration again");
      server.restart();

      assertThat(server.database().query("select site from engine_snapshot where version = 0"))
          .isEmpty();
      assertThat(learned(taught)).isEqualTo(learned);
    }
  }

  private static void awaitApplied(SmallSite site) {
    site.admin().body("{}").put("/pallets/" + SmallSite.SSCC).then().statusCode(lessThan(300));
  }

  private static List<String> learned(SmallSite site) {
    return site.server()
        .database()
        .query("select md5(learned) from engine_snapshot where site = '" + site.id() + "'");
  }
}
