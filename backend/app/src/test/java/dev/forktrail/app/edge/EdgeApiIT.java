package dev.forktrail.app.edge;

import static dev.forktrail.app.health.WheeledLoad.nowS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.nullValue;

import dev.forktrail.app.health.WheeledLoad;
import dev.forktrail.app.support.Jar;
import dev.forktrail.app.support.SharedServer;
import dev.forktrail.app.support.SmallSite;
import dev.forktrail.engine.event.ReaderGap;
import dev.forktrail.engine.health.Device;
import dev.forktrail.engine.health.Symptom;
import dev.forktrail.engine.health.Trouble;
import dev.forktrail.engine.journal.AgentPulse;
import dev.forktrail.engine.journal.Configuration;
import dev.forktrail.engine.journal.DropReport;
import dev.forktrail.engine.journal.Interruption;
import dev.forktrail.engine.journal.JournalEntry;
import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.journal.PutPallets;
import dev.forktrail.engine.journal.ReaderReport;
import dev.forktrail.engine.journal.Source;
import dev.forktrail.engine.journal.Tick;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.Range;
import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.edge.Delivery;
import dev.forktrail.service.journal.Destination.Numbered;
import dev.forktrail.service.journal.Encoded;
import io.restassured.response.ValidatableResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the server takes from an agent, with the test as the agent. */
class EdgeApiIT {
  private static final String SPOOL = "00000000000000aa";

  private final SmallSite site = SmallSite.on(SharedServer.get());
  private final String token = site.edgeToken();

  @BeforeEach
  void seatAnAgent() {
    deliver(1, new AgentPulse(nowS())).statusCode(409).body("detail", containsString("check in"));
    checkIn(SPOOL, "").statusCode(200);
    await()
        .atMost(Duration.ofMinutes(1))
        .until(() -> site.admin().get("/edge").statusCode() == 200);
    site.admin().body(WheeledLoad.MODEL.formatted("Far", 5084)).put().then().statusCode(200);
  }

  @Test
  void settingsComeOnceAndASecondAgentIsTurnedAway() {
    String digest =
        checkIn(SPOOL, "")
            .body("settings.readers.reader.id", contains("R1"))
            .extract()
            .path("settings.digest");
    checkIn(SPOOL, digest).statusCode(200).body("settings", nullValue());
    checkIn("00000000000000bb", "").statusCode(409);
    checkIn("no spool", "").statusCode(422);
  }

  @Test
  void anOverlappingRepeatIsStoredOnce() {
    deliver(5, reads("R1", 0), reads("R1", 1)).statusCode(200).body("mark", equalTo(6));
    deliver(5, reads("R1", 0), reads("R1", 1), reads("gone", 0), reads("R1", 2))
        .statusCode(200)
        .body("mark", equalTo(8))
        .body("passedOver", equalTo(1));
    deliver(5, reads("R1", 0)).statusCode(200).body("mark", equalTo(8));

    assertThat(journalled()).extracting(ObservationBatch::sequence).containsExactly(0L, 1L, 2L);
  }

  @Test
  void nothingButItsReadersDataIsTaken() {
    for (JournalEntry foreign :
        List.of(
            new Tick(nowS()),
            new Configuration(nowS(), "agent", SiteModel.EMPTY),
            new PutPallets(nowS(), "agent", List.of()),
            new DropReport(nowS(), "FL1", "phone", 1, 1),
            new ObservationBatch(Source.phone("FL1"), "s", 0, nowS(), List.of()))) {
      deliver(1, reads("R1", 0), foreign).statusCode(403);
    }
    var ofAPhone = new Symptom(Device.phone("FL1"), Trouble.LOST_READS, "");
    for (JournalEntry impossible :
        List.of(
            batch("R1", 0, List.of(new Range(nowS(), "02:00:00:00:00:00", 1, 1, -50))),
            batch("R1", 0, List.of(read("<b>", nowS()))),
            batch("R1", 0, List.of(read("AB", Double.NaN))),
            batch("R1", 0, Collections.nCopies(10_001, read("AB", nowS()))),
            new ReaderReport(nowS(), "R1", "", List.of(ofAPhone)),
            new Interruption(nowS(), ReaderGap.Cause.SERVER_CRASHED))) {
      deliver(1, impossible).statusCode(422);
    }
    deliver(1, new AgentPulse(nowS() + 3600)).statusCode(409);
    byte[] whole = delivery(1, reads("R1", 0));
    send(Arrays.copyOf(whole, whole.length - 1)).statusCode(400);
    send(new byte[0]).statusCode(400);

    assertThat(journalled()).isEmpty();
  }

  @Test
  void anotherPurposesTokenEndsTheFirstStartInOneLine(@TempDir Path folder) {
    Jar.Result result =
        Jar.run(
            Map.of("FORKTRAIL_EDGE_TOKEN", site.integrationToken()),
            "edge",
            "--server",
            site.server().baseUri().toString(),
            "--data",
            folder.toString());

    assertThat(result.failureLine()).contains("purpose EDGE").doesNotContain("ft_");
  }

  private static TagRead read(String epc, double timeS) {
    return new TagRead(timeS, 1, epc, -50, 1, 865.7, 1, 1);
  }

  private static ObservationBatch reads(String reader, long sequence) {
    return batch(reader, sequence, List.of(read("AB", nowS())));
  }

  private static ObservationBatch batch(String reader, long sequence, List<Observation> seen) {
    return new ObservationBatch(Source.reader(reader), "s", sequence, nowS(), seen);
  }

  private byte[] delivery(long firstSequence, JournalEntry... entries) {
    List<Numbered> records = new ArrayList<>();
    for (JournalEntry entry : entries) {
      records.add(new Numbered(firstSequence + records.size(), Encoded.of(site.id(), entry)));
    }
    return new Delivery(SPOOL, records).toBytes();
  }

  private ValidatableResponse deliver(long firstSequence, JournalEntry... entries) {
    return send(delivery(firstSequence, entries));
  }

  private ValidatableResponse send(byte[] body) {
    return site.bearing(token)
        .contentType("application/octet-stream")
        .body(body)
        .post("/edge/deliveries")
        .then();
  }

  private ValidatableResponse checkIn(String spool, String digest) {
    return site.bearing(token)
        .body(Map.of("spool", spool, "settingsDigest", digest))
        .post("/edge/check-ins")
        .then();
  }

  private List<ObservationBatch> journalled() {
    return EdgeIT.journalledBatches(site.server(), site.id());
  }
}
