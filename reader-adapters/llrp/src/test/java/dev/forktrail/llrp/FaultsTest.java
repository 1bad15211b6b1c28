package dev.forktrail.llrp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.llrp.ReaderStatus.Cause;
import dev.forktrail.llrp.ReaderStatus.Clock;
import dev.forktrail.llrp.ReaderStatus.State;
import dev.forktrail.simulator.reader.Fault;
import dev.forktrail.simulator.reader.Make;
import java.io.IOException;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Each fault that the simulated reader can play, and its right outcome. */
class FaultsTest {
  private final Rig rig = new Rig();

  @AfterEach
  void stop() {
    rig.close();
  }

  private void assertReadsWithPhase() {
    assertThat(rig.roundTrip().phaseRad()).isCloseTo(1, within(0.002));
  }

  private void awaitNextConnection() {
    rig.await(() -> rig.streams() >= 2);
    rig.awaitRunning();
  }

  @Test
  void aReaderThatAnotherClientHoldsIsTriedUntilItIsFree() {
    rig.reader.play(Fault.HELD_BY_ANOTHER_CLIENT);
    rig.start();
    assertThat(rig.awaitCause(Cause.HELD_BY_ANOTHER_CLIENT).detail())
        .contains("another client holds");
    rig.reader.mend(Fault.HELD_BY_ANOTHER_CLIENT);
    assertThat(rig.awaitRunning().cause()).isNull();
    assertReadsWithPhase();
  }

  @ParameterizedTest
  @EnumSource(names = {"ANOTHER_CLIENT_KNOCKS", "EMPTY_REPORT", "UNKNOWN_VENDOR_FIELD"})
  void harmlessOdditiesCostNeitherConnectionNorRead(Fault fault) {
    rig.run();
    rig.roundTrip();
    rig.reader.play(fault);
    assertReadsWithPhase();
    assertThat(rig.all(TagRead.class)).hasSize(2);
    assertThat(rig.streams()).isOne();
  }

  @Test
  void aSilentLinkIsDroppedAndTakenUpAgain() {
    rig.timing = Rig.IMPATIENT;
    rig.run();
    rig.reader.play(Fault.SILENT);
    rig.awaitCause(Cause.SILENT);
    rig.reader.mend(Fault.SILENT);
    rig.awaitRunning();
    assertThat(Timing.STANDARD.silenceMs() + Link.POLL_MS).isLessThan(15_000);
  }

  @ParameterizedTest
  @CsvSource({
    "IMPINJ, REFUSES_EXTENSIONS, 'status 100, Phase reports are not available'",
    "ZEBRA, REFUSES_EXTENSIONS, 'status 100, Phase reports are not available'",
    "IMPINJ, KNOWS_NO_EXTENSIONS, 'status 109, Unsupported message 1023'"
  })
  void aRefusedExtensionIsQuotedAndLeftOut(Make make, Fault fault, String words) {
    rig.reader.setMake(make);
    rig.reader.play(fault);
    ReaderStatus status = rig.run();
    assertThat(status.detail()).endsWith("without phase (" + words + ")");
    assertThat(status.readsPhase()).isFalse();
    assertThat(rig.roundTrip().rssiDbm()).isEqualTo(-55);
  }

  @Test
  void aRefusedModeDoesNotCostThePhase() {
    rig.reader.play(Fault.REFUSES_MODES);
    assertThat(rig.run().detail()).contains("ModeIndex is out of range");
    assertReadsWithPhase();
  }

  @Test
  void aRefusedInventoryFailsInTheReadersWords() {
    rig.reader.play(Fault.REFUSES_EVERY_ROSPEC);
    rig.start();
    ReaderStatus status = rig.awaitCause(Cause.REQUEST_REFUSED);
    assertThat(status.detail()).endsWith("ADD_ROSPEC (status 100, No region of operation is set)");
    assertThat(status.model()).isEqualTo("Impinj R420");
  }

  @Test
  void afterARebootExtensionsInputsAndOutputsAreSetAgain() {
    rig.run();
    rig.client.setOutput(1, true);
    rig.roundTrip();
    rig.reader.play(Fault.REBOOT);
    awaitNextConnection();
    assertReadsWithPhase();
    assertThat(rig.reader.setInput(1, true)).isTrue();
    rig.await(() -> rig.reader.outputOnSinceS(1).isPresent());
  }

  @Test
  void anOldRoSpecMakesWayForOurs() {
    rig.reader.play(Fault.OLD_ROSPEC);
    rig.run();
    assertReadsWithPhase();
  }

  @Test
  void heldReadsArriveWithTheirOldTimesAndTheOverflowIsCounted() {
    rig.reader.play(Fault.OLD_ROSPEC);
    rig.reader.play(Fault.HOLDS_REPORTS);
    double startS = Link.nowS();
    for (int i = 0; i < 10_001; i++) {
      rig.hear(1, 0, startS - 600 + i * 0.01);
    }
    rig.run();

    List<TagRead> old = rig.awaitAll(TagRead.class, 10_000);
    assertThat(old.get(0).timeS() + 600).isBetween(startS - 0.001, Link.nowS());
    assertThat(old.get(9_999).timeS() - old.get(0).timeS()).isCloseTo(99.99, within(1e-5));
    assertThat(rig.awaitDetail("reads were lost").state()).isEqualTo(State.RUNNING);
    assertThat(rig.roundTrip().timeS()).isBetween(startS, Link.nowS() + 0.05);
    assertThat(rig.client.status().overflows()).isOne();
    assertThat(rig.batches).allMatch(batch -> batch.observations().size() <= 5_000);
  }

  @Test
  void overflowsAreCountedWhileReadingGoesOn() {
    double startS = Link.nowS();
    rig.run();
    rig.reader.play(Fault.BUFFER_OVERFLOWS);
    rig.reader.play(Fault.BUFFER_OVERFLOWS);
    assertReadsWithPhase();
    assertThat(rig.client.status().overflows()).isEqualTo(2);
    assertThat(rig.client.status().lastOverflowS()).isBetween(startS, Link.nowS());
  }

  @ParameterizedTest
  @CsvSource({"INVENTORY_STOPS, 120000", "INVENTORY_STOPS_UNANNOUNCED, 200"})
  void anInventoryThatStopsIsStartedAgain(Fault fault, int quietMs) {
    rig.timing = new Timing(120_000, 20, 100, quietMs);
    rig.run();
    rig.roundTrip();
    rig.reader.play(fault);
    rig.awaitDetail("had stopped and was started again");
    rig.awaitRunning();
    assertReadsWithPhase();
    assertThat(rig.streams()).isOne();
  }

  @Test
  void zebrasSignedPhaseBecomesAnAngleFromZeroToTwoPi() throws IOException {
    double phaseRad = 2 * Math.PI - 24_364 * Math.PI / 32_768;
    rig.reader.setMake(Make.ZEBRA);
    try (var tap = new Wiretap(rig.reader.port())) {
      rig.start(Rig.at(tap.port()));
      rig.awaitRunning();
      assertThat(rig.roundTrip(phaseRad + 1e-6).phaseRad()).isCloseTo(phaseRad, within(1e-9));
      assertThat(Wire.frames(tap.fromReader.toByteArray()))
          .anyMatch(frame -> FakeReader.hex(frame).endsWith("03FF000E000000A1000002C5A0D4"));
      rig.client.close();
    }
  }

  @Test
  void aReadWithoutAntennaGetsOneOnlyIfThereIsNoOther() {
    rig.reader.play(Fault.NO_ANTENNA_IN_READS);
    rig.run();
    assertThat(rig.roundTrip().antenna()).isZero();
    rig.antennas = Set.of(2);
    rig.run();
    assertThat(rig.roundTrip().antenna()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"CLOCK_IN_2000, WRONG", "UPTIME_ONLY, UPTIME"})
  void aBadClockIsNamedAndReadsAreDatedOnOurs(Fault fault, Clock clock) {
    rig.reader.play(fault);
    assertThat(rig.run().clock()).isEqualTo(clock);
    double beforeS = Link.nowS();
    assertThat(rig.roundTrip().timeS()).isBetween(beforeS - 0.001, Link.nowS() + 0.05);
  }

  @Test
  void aRightClockIsNamedSo() {
    rig.run();
    // A read that we took in late makes the clock look slow, until a quick one comes.
    rig.await(() -> rig.roundTrip() != null && rig.client.status().clock() == Clock.RIGHT);
    assertThat(rig.client.status().clockAheadS()).isBetween(-2.0, 0.001);
  }

  @Test
  void splitAndJoinedMessagesLoseNothing() {
    rig.reader.play(Fault.RAGGED_STREAM);
    rig.run();
    rig.reader.hold(true);
    IntStream.range(0, 200).forEach(i -> rig.hear(1, (i + 0.5) * Math.PI / 2048, Link.nowS()));
    rig.reader.hold(false);
    assertThat(rig.awaitAll(TagRead.class, 200))
        .extracting(read -> (int) Math.round(read.phaseRad() * 2048 / Math.PI))
        .isEqualTo(IntStream.range(0, 200).boxed().toList());
    assertThat(rig.streams()).isOne();
  }

  @ParameterizedTest
  @CsvSource({
    "ABSURD_LENGTH, 120000, NOT_LLRP, claims 4294967295 bytes",
    "FALSE_LENGTH, 4000, SILENT, never finished it"
  })
  void aWrongLengthEndsTheConnection(Fault fault, int silenceMs, Cause cause, String words) {
    // No retry comes to replace the status before the test has seen it.
    rig.timing = new Timing(silenceMs, 120_000, 120_000, 120_000);
    rig.run();
    rig.hear(1, 0, Link.nowS());
    rig.reader.play(fault);
    assertThat(rig.awaitCause(cause).detail()).contains(words);
    assertThat(rig.all(TagRead.class)).as("the read before the fault").hasSize(1);
    rig.await(() -> !rig.reader.hasClient());
  }

  @Test
  void aClosedPortIsToldFromAnUnknownName() throws IOException {
    rig.start(Rig.at(Rig.freePort()));
    assertThat(rig.awaitCause(Cause.REFUSED).detail()).contains("check the port");
    rig.network =
        new ReaderNetwork(
            Rig.LOOPBACK,
            new Tls(null, ""),
            host -> {
              throw new UnknownHostException(host);
            });
    rig.start();
    assertThat(rig.awaitCause(Cause.UNREACHABLE).detail()).contains("host name is unknown");
  }
}
