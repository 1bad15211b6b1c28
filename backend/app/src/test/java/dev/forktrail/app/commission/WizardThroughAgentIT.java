package dev.forktrail.app.commission;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.forktrail.app.health.WheeledLoad.nowS;
import static org.awaitility.Awaitility.await;

import dev.forktrail.app.browser.BrowserWindow;
import dev.forktrail.app.health.WheeledLoad;
import dev.forktrail.app.support.AgentProcess;
import dev.forktrail.app.support.ServerProcess;
import dev.forktrail.app.support.SharedServer;
import dev.forktrail.app.support.SmallSite;
import dev.forktrail.simulator.radio.Band;
import dev.forktrail.simulator.radio.Measurements;
import dev.forktrail.simulator.reader.SimulatedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class WizardThroughAgentIT {
  private static final String EPC = "E2801160600002000000ABCD";

  @RegisterExtension final BrowserWindow window = new BrowserWindow();

  @Test
  void aNewReaderIsWatchedAndTunedByWayOfTheAgent(@TempDir Path folder) throws IOException {
    ServerProcess server = SharedServer.get();
    SmallSite site = SmallSite.on(server);
    var tags = Executors.newSingleThreadScheduledExecutor();
    try (var inUse = SimulatedReader.listen(Band.ETSI, WheeledLoad::nowS, timeS -> timeS);
        var fresh = SimulatedReader.listen(Band.ETSI, WheeledLoad::nowS, timeS -> timeS);
        var agent = AgentProcess.of(site, folder).start()) {
      Runnable step =
          () -> {
            fresh.hear(new Measurements.Read(nowS(), 1, EPC, -45, 1, 1, 865_700, 10), nowS());
            fresh.tick(nowS());
            inUse.tick(nowS());
          };
      var unused = tags.scheduleWithFixedDelay(step, 0, 50, TimeUnit.MILLISECONDS);
      site.admin()
          .body(WheeledLoad.MODEL.formatted("Far", inUse.port()))
          .put()
          .then()
          .statusCode(200);

      window.signInAsAdmin(server, "/gate-wizard?site=" + site.id());
      var wizard = new WizardPage(window.page());
      wizard.open("G2");
      wizard.connect("127.0.0.1", fresh.port());
      assertThat(wizard.card()).containsText("Impinj R420");
      wizard.goOnTo("Antennas");
      wizard.goOnTo("Power");
      wizard.setPower(24);
      assertThat(wizard.page().locator(".wizard-reads")).containsText("ABCD");
      await().until(() -> agent.log().contains("Reader R-G2: Reading"));

      window.page().navigate(server.baseUri() + "/health?site=" + site.id());
      await().atMost(Duration.ofMinutes(1)).until(() -> !fresh.hasClient());
    } finally {
      tags.shutdownNow();
    }
  }
}
