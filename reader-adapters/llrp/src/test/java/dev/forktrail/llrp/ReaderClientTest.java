package dev.forktrail.llrp;

import static dev.forktrail.llrp.FakeReader.CLOCK_US;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.journal.Source;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.engine.site.Reader;
import dev.forktrail.llrp.ReaderStatus.State;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ReaderClientTest {
  private static final String IMPINJ = "0000651A";
  private final List<ObservationBatch> batches = new CopyOnWriteArrayList<>();
  private FakeReader reader;
  private ReaderClient client;

  @BeforeEach
  void listen() throws IOException {
    reader = new FakeReader();
  }

  @AfterEach
  void stop() throws IOException {
    client.close();
    reader.close();
  }

  private void start(Set<Integer> antennas, int silenceMs) {
    var site = new Reader("R1", "127.0.0.1", reader.port(), 25.0, false);
    client =
        ReaderClient.start(
            site,
            antennas,
            batches::add,
            new ReaderNetwork(),
            new Timing(silenceMs, 200, 400, 60_000));
  }

  private void startAndAwait(State state) throws InterruptedException {
    start(Set.of(1, 2), 20_000);
    await(() -> client.status().state() == state);
  }

  private void await(BooleanSupplier condition) throws InterruptedException {
    long startNs = System.nanoTime();
    while (!condition.getAsBoolean()) {
      assertThat(Link.msSince(startNs)).as("waiting, with %s", client.status()).isLessThan(15_000);
      Thread.sleep(5);
    }
  }

  private void awaitDetail(String words) throws InterruptedException {
    await(() -> client.status().detail().contains(words));
  }

  private List<Observation> reads() {
    return batches.stream().flatMap(batch -> batch.observations().stream()).toList();
  }

  @Test
  void setsAnImpinjUpFromItsOwnTablesAndTakesLeave() throws Exception {
    startAndAwait(State.RUNNING);
    assertThat(client.status().detail()).isEqualTo("Reading at 20.0 dBm with phase");
    assertThat(client.status().facts())
        .isEqualTo(
            new ReaderFacts(
                "Impinj",
                "Impinj R420",
                "5.14.0",
                4,
                4,
                4,
                10.0,
                30.0,
                "902.75 to 915.25 MHz, 2 channels"));
    client.close();
    assertThat(reader.receivedTypes())
        .containsExactly(1, 1023, 21, 41, 3, 3, 3, 3, 2, 20, 64, 24, 21, 14);
    assertThat(reader.receivedHex(1023)).containsExactly("07FF00000013000000020000651A1500000000");
    assertThat(reader.receivedHex(20).get(0))
        .as("hop table 3 at power 2, mode 4, session 1, dual target, phase and RSSI")
        .contains(
            Wire.tlv(224, "000300010002"),
            Wire.tlv(335, "00040000"),
            Wire.tlv(336, "40002000000000"),
            Wire.impinj(23, 2),
            Wire.tlv(1023, IMPINJ, "00000032", Wire.impinj(52, 1), Wire.impinj(53, 1)));
    assertThat(client.status().state()).isEqualTo(State.CLOSED);
  }

  @Test
  void deliversReadsOnOurClockWithTheirIntervalsAndFrequency() throws Exception {
    double beforeS = Link.nowS();
    startAndAwait(State.RUNNING);
    reader.say(Wire.report(Wire.tag(CLOCK_US + 100), Wire.tag(CLOCK_US + 3_917)));
    await(() -> reads().size() == 2);
    double firstS = reads().get(0).timeS();
    assertThat(reads().get(0))
        .isEqualTo(new TagRead(firstS, 2, Wire.EPC, -61.25, Math.PI / 2, 902.75, 2, 1));
    assertThat(firstS).isBetween(beforeS, Link.nowS());
    assertThat(reads().get(1).timeS() - firstS).isCloseTo(0.003_817, within(1e-6));
    assertThat(batches.get(0).source()).isEqualTo(Source.reader("R1"));
  }

  @Test
  void aKeepaliveIsAnsweredAndMovesTheWatermark() throws Exception {
    startAndAwait(State.RUNNING);
    assertThat(batches).isEmpty();
    double beforeS = Link.nowS();
    reader.say(Wire.message(62, 77));
    await(() -> !batches.isEmpty() && !reader.receivedHex(72).isEmpty());
    assertThat(reader.receivedHex(72)).containsExactly(Wire.message(72, 77));
    assertThat(batches.get(0).observations()).isEmpty();
    assertThat(batches.get(0).watermarkS() + ReadBatcher.DISORDER_S)
        .isBetween(beforeS, Link.nowS());
  }

  @Test
  void anotherMakeIsSentNoImpinjExtension() throws Exception {
    reader.vendor = 161;
    startAndAwait(State.RUNNING);
    assertThat(reader.received).noneMatch(frame -> FakeReader.hex(frame).contains(IMPINJ));
    assertThat(reader.receivedHex(20).get(0))
        .contains(Wire.tlv(336, "00002000000000"), Wire.tlv(1023, "000000A1000002C410000000"));
  }

  @Test
  void goesOnWithoutPhaseWhenExtensionsAreRefused() throws Exception {
    reader.refuses = request -> request.type() == 1023;
    startAndAwait(State.RUNNING);
    assertThat(client.status().detail()).endsWith("without phase (status 109, not today)");
    assertThat(reader.receivedHex(20)).singleElement().asString().doesNotContain(IMPINJ);
  }

  @Test
  void fallsBackToAPlainRoSpecAndSlowKeepalives() throws Exception {
    String halfSecond = Wire.tlv(220, "01000001F4");
    reader.refuses =
        request ->
            (request.type() == 20 && FakeReader.hex(request).contains(IMPINJ))
                || FakeReader.hex(request).contains(halfSecond);
    startAndAwait(State.RUNNING);
    assertThat(client.status().detail()).contains("without phase");
    assertThat(reader.receivedHex(3)).anyMatch(hex -> hex.contains(Wire.tlv(220, "0100001388")));
  }

  @Test
  void aRefusedRoSpecShowsTheReadersWords() throws Exception {
    reader.refuses = request -> request.type() == 20;
    startAndAwait(State.FAILED);
    assertThat(client.status().detail()).endsWith("refused ADD_ROSPEC (status 109, not today)");
  }

  @Test
  void namesAnAntennaThatTheReaderLacks() throws Exception {
    start(Set.of(5), 20_000);
    awaitDetail("antenna 5, but the reader has ports 1 to 4");
    assertThat(reader.receivedTypes()).containsOnly(1);
  }

  @Test
  void waitsWithoutAWordWhileAnotherClientHoldsTheReader() throws Exception {
    reader.greeting = 2;
    startAndAwait(State.FAILED);
    assertThat(client.status().detail()).contains("another client holds the reader");
    assertThat(reader.received).isEmpty();
    reader.greeting = 0;
    await(() -> client.status().state() == State.RUNNING);
  }

  @Test
  void carriesOnAfterAKnockAndAMalformedReport() throws Exception {
    startAndAwait(State.RUNNING);
    reader.say(Wire.connectionAttempt(CLOCK_US, 4));
    awaitDetail("another client tried to connect");
    reader.say(Wire.report(Wire.tag(CLOCK_US), "00F0FFFF") + Wire.report(Wire.tag(CLOCK_US)));
    await(() -> reads().size() == 2);
    assertThat(client.status().detail()).contains("malformed tag report");
    assertThat(reader.connections).hasValue(1);
  }

  @Test
  void eachConnectionIsANewStreamAndKeepsItsLastReads() throws Exception {
    startAndAwait(State.RUNNING);
    reader.say(Wire.report(Wire.tag(CLOCK_US)) + Wire.report(Wire.tag(CLOCK_US + 1)));
    reader.hangUp();
    await(() -> reader.connections.get() == 2 && client.status().state() == State.RUNNING);
    reader.say(Wire.report(Wire.tag(CLOCK_US)));
    await(() -> reads().size() == 3);
    ObservationBatch last = batches.get(batches.size() - 1);
    assertThat(last.stream()).isNotEqualTo(batches.get(0).stream());
    assertThat(last.sequence()).isZero();
  }

  @Test
  void anOutputGoesInAMessageOfItsOwnAndAgainAfterAReconnect() throws Exception {
    startAndAwait(State.RUNNING);
    client.setOutput(2, true);
    client.setOutput(2, true);
    await(() -> outputs().size() == 1);
    reader.hangUp();
    await(() -> outputs().size() == 2);
    client.setOutput(2, false);
    await(() -> outputs().size() == 3);

    assertThat(outputs()).containsExactly("000280", "000280", "000200");
    assertThat(reader.connections).hasValue(2);
  }

  @Test
  void aMissingOutputShowsInTheStatusAndCostsNeitherConnectionNorOtherOutputs() throws Exception {
    reader.refuses = request -> FakeReader.hex(request).endsWith(Wire.tlv(219, "000180"));
    startAndAwait(State.RUNNING);
    client.setOutput(1, true);
    client.setOutput(2, true);
    awaitDetail("cannot switch output 1 (status 109, not today)");
    reader.say(Wire.report(Wire.tag(CLOCK_US)));
    await(() -> reads().size() == 1 && outputs().size() == 2);

    assertThat(outputs()).containsExactly("000180", "000280");
    assertThat(client.status().state()).isEqualTo(State.RUNNING);
    assertThat(reader.connections).hasValue(1);
  }

  /** Port and state of each SET_READER_CONFIG that holds one GPOWriteData and nothing else. */
  private List<String> outputs() {
    return reader.receivedHex(3).stream()
        .filter(hex -> hex.matches(".{20}0000DB0007.{6}"))
        .map(hex -> hex.substring(30))
        .toList();
  }

  @Test
  void aSilentLinkIsNoticedAndProvesNothing() throws Exception {
    start(Set.of(1), 1_000);
    awaitDetail("gone silent");
    await(() -> reader.connections.get() >= 2);
    assertThat(batches).isEmpty();
  }
}
