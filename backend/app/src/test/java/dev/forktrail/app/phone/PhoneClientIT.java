package dev.forktrail.app.phone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.forktrail.app.support.ServerProcess;
import dev.forktrail.app.support.SmallSite;
import dev.forktrail.client.DriverView.Connection;
import dev.forktrail.client.DriverView.Quality;
import dev.forktrail.client.Enroller;
import dev.forktrail.client.EnrolmentLink;
import dev.forktrail.client.Session;
import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.journal.SeenBatches;
import dev.forktrail.engine.journal.Source;
import dev.forktrail.engine.observation.MotionSample;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.Range;
import dev.forktrail.engine.observation.Scan;
import dev.forktrail.service.journal.EntryCodec;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PhoneClientIT {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  @Test
  void throughAnOutageAndARestartOfEachSideEverySampleArrivesOnce(
      @TempDir Path data, @TempDir File storage) throws Exception {
    try (ServerProcess server = ServerProcess.serve(data);
        PatchyWifi wifi = new PatchyWifi(server.baseUri())) {
      SmallSite site = SmallSite.on(server);
      site.admin().body(Map.of("x", 10, "y", 10)).put("/survey/points/P1");
      enrol(site, wifi, storage);
      var phone = new SteppedPhone(storage);
      phone.session.setSurveying(true);
      await()
          .atMost(PATIENCE)
          .until(
              () -> {
                phone.run(1);
                return phone.session.view().quality != Quality.UNKNOWN;
              });
      assertThat(phone.session.view().siteName).isEqualTo("Small");
      assertThat(phone.session.view().surveyPoints).containsExactly("P1");

      wifi.losesAnswerTo = path -> true;
      phone.run(2);
      wifi.dead = true;
      workTenMinutesInADeadZone(phone);
      assertThat(phone.session.view().connection).isEqualTo(Connection.OFFLINE);
      assertThat(phone.session.view().backlog).isGreaterThanOrEqualTo(1200);
      int beforeTheGap = journal(site).size();

      wifi.losesAnswerTo = path -> !path.endsWith("/batches");
      wifi.dead = false;
      phone.run(5);
      wifi.losesAnswerTo = path -> path.endsWith("/survey-marks");
      phone.runUntil(view -> view.unsentReports == 1, true);
      phone.run(1);
      wifi.losesAnswerTo = path -> false;
      phone.runUntil(view -> view.backlog < 900, true);
      server.kill();
      phone.run(5);
      server.start();
      phone.runUntil(view -> view.backlog == 0, true);
      phone.session.close();
      phone.startApp();
      phone.runUntil(view -> view.backlog == 0 && view.unsentReports == 0, false);
      assertThat(phone.session.view().droppedBatches).isZero();

      List<ObservationBatch> journal = journal(site);
      List<ObservationBatch> taken = journal.stream().filter(new SeenBatches()::add).toList();
      assertThat(taken).as("lost answers made repeats").hasSizeLessThan(journal.size());
      assertThat(samples(taken)).isEqualTo(phone.samples.stream().sorted().toList());
      ObservationBatch firstAfter = journal.get(beforeTheGap);
      assertThat(firstAfter.stream()).as("fresh data first").isNotEqualTo(journal.get(0).stream());
      assertThat(firstAfter.sequence()).isGreaterThan(390);
      assertThat(server.database().query("select point from survey_mark")).containsExactly("P1");
      assertLoadedOnce(site, phone);

      site.admin().delete("/phones/FL1").then().statusCode(204);
      phone.runUntil(view -> view.connection == Connection.REVOKED, false);
    }
  }

  private static void enrol(SmallSite site, PatchyWifi wifi, File storage) throws Exception {
    String issued = site.admin().post("/forklifts/FL1/enrolment-codes").path("link");
    var link = EnrolmentLink.parse(issued.replaceAll("server=[^&]+", "server=" + wifi.address()));
    Enroller.enrol(link, "Test", false).save(new File(storage, "enrolment"));
    assertThatThrownBy(() -> Enroller.enrol(link, "Test", false)).hasMessageContaining("used");
  }

  /** It is killed just after a seal: up to half a second of samples lives only in memory. */
  private static void workTenMinutesInADeadZone(SteppedPhone phone) throws IOException {
    phone.session.onBarcode("(00)" + SmallSite.SSCC);
    phone.run(200);
    phone.runToASeal();
    phone.startApp();
    phone.session.mark(Session.Mark.STANDING, "P1");
    phone.run(200);
    phone.runToASeal();
    phone.reboot();
    phone.run(200);
  }

  private static void assertLoadedOnce(SmallSite site, SteppedPhone phone) {
    phone.runUntil(view -> view.pallets.equals(List.of(SmallSite.SSCC)), false);
    List<String> causes =
        site.admin().get("/pallets/" + SmallSite.SSCC + "/history").path("items.cause");
    assertThat(causes).containsOnlyOnce("LOADED");
  }

  private static List<ObservationBatch> journal(SmallSite site) throws IOException {
    List<ObservationBatch> batches = new ArrayList<>();
    String all = "select encode(payload, 'hex') from journal order by position";
    for (String hex : site.server().database().query(all)) {
      if (EntryCodec.decode(HexFormat.of().parseHex(hex)) instanceof ObservationBatch batch
          && batch.source().kind() == Source.Kind.PHONE) {
        batches.add(batch);
      }
    }
    return batches;
  }

  private static List<String> samples(List<ObservationBatch> batches) {
    return batches.stream()
        .flatMap(batch -> batch.observations().stream())
        .map(PhoneClientIT::describe)
        .sorted()
        .toList();
  }

  private static String describe(Observation sample) {
    if (sample instanceof MotionSample motion) {
      return "motion " + (float) motion.ax() + " " + (float) motion.gz();
    }
    return sample instanceof Range range
        ? "range " + range.bssid() + " " + range.rangeM() + " " + range.deviationM()
        : "scan " + ((Scan) sample).bssid();
  }
}
