package dev.forktrail.llrp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.forktrail.engine.observation.InputChange;
import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.llrp.ReaderStatus.AntennaStatus;
import dev.forktrail.simulator.radio.Band;
import dev.forktrail.simulator.reader.Fault;
import dev.forktrail.simulator.reader.Make;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Healthy readers of each make. */
class MakesTest {
  private final Rig rig = new Rig(Band.ETSI);

  @AfterEach
  void stop() {
    rig.close();
  }

  @ParameterizedTest
  @CsvSource({
    "IMPINJ, Impinj R420, 30, 24.25, true",
    "IMPINJ_R700, Impinj R700, 33, 24.25, true",
    "ZEBRA, Zebra model 96004, 30, 24.3, true",
    "PLAIN, Vendor 32473 model 1, 30, 24, false"
  })
  void powerAndChannelsComeFromTheReadersOwnTables(
      Make make, String model, double mostDbm, double usedDbm, boolean phase) {
    rig.reader.setMake(make);
    rig.start(Rig.at(rig.reader.port()).tuned(24.35, false));
    ReaderStatus status = rig.awaitRunning();
    TagRead read = rig.roundTrip(5);

    assertThat(status.model()).isEqualTo(model);
    assertThat(status.facts().mostPowerDbm()).isEqualTo(mostDbm);
    assertThat(status.facts().band()).isEqualTo("865.7 to 867.5 MHz, 4 channels");
    assertThat(status.powerDbm()).isEqualTo(usedDbm);
    assertThat(status.readsPhase()).isEqualTo(phase);
    assertThat(read.frequencyMhz()).isEqualTo(866.3);
    assertThat(read.rssiDbm()).isCloseTo(-55 - (30 - usedDbm), within(0.8));
    assertThat(read.phaseRad()).isCloseTo(phase ? 5 : Double.NaN, within(0.002));
  }

  @Test
  void aReversedReaderReportsTheOppositeAngle() {
    rig.reader.setPhaseReversed(true);
    rig.run();
    assertThat(rig.roundTrip(1).phaseRad()).isCloseTo(2 * Math.PI - 1, within(0.002));
  }

  @Test
  void inputChangesAreDatedOnTheClockOfTheReads() {
    rig.reader.play(Fault.CLOCK_IN_2000);
    double startS = Link.nowS();
    rig.run();
    rig.reader.setInput(3, true, startS - 0.3);
    rig.hear(1, 0, startS - 0.2);
    rig.reader.setInput(3, false, startS - 0.1);

    List<InputChange> changes = rig.awaitAll(InputChange.class, 2);
    double readS = rig.all(TagRead.class).get(0).timeS();
    assertThat(changes)
        .extracting(
            InputChange::port, InputChange::high, each -> Math.round(1e3 * (each.timeS() - readS)))
        .containsExactly(tuple(3, true, -100L), tuple(3, false, 100L));
  }

  @Test
  void theStatusFollowsEachAntenna() {
    rig.run();
    double readS = rig.roundTrip().timeS();
    rig.reader.setAntenna(1, false);

    assertThat(rig.awaitDetail("antenna 1 was disconnected").state())
        .isEqualTo(ReaderStatus.State.RUNNING);
    assertThat(rig.awaitStatus(status -> !status.antennas().get(0).connected()).antennas())
        .containsExactly(
            new AntennaStatus(1, true, false, null),
            new AntennaStatus(2, true, true, readS),
            new AntennaStatus(3, false, false, null),
            new AntennaStatus(4, false, false, null));
  }

  @Test
  void powerChangesOnTheSameConnection() {
    rig.run();
    assertThat(rig.roundTrip().rssiDbm()).isEqualTo(-55);
    rig.client.setPowerDbm(20.0);
    rig.awaitDetail("at 20.0 dBm");

    assertThat(rig.roundTrip().rssiDbm()).isEqualTo(-65);
    assertThat(rig.client.status().detail()).isEqualTo("Reading at 20.0 dBm with phase");
    assertThat(rig.streams()).isOne();
  }
}
