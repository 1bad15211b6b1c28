package dev.forktrail.service.journal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.engine.event.ReaderGap;
import dev.forktrail.engine.health.Device;
import dev.forktrail.engine.health.Symptom;
import dev.forktrail.engine.health.Trouble;
import dev.forktrail.engine.journal.AgentPulse;
import dev.forktrail.engine.journal.Configuration;
import dev.forktrail.engine.journal.Interruption;
import dev.forktrail.engine.journal.JournalEntry;
import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.journal.PutPallets;
import dev.forktrail.engine.journal.ReaderReport;
import dev.forktrail.engine.journal.Serial;
import dev.forktrail.engine.journal.Source;
import dev.forktrail.engine.journal.Tick;
import dev.forktrail.engine.observation.AnchorRange;
import dev.forktrail.engine.observation.DetectorAlarm;
import dev.forktrail.engine.observation.InputChange;
import dev.forktrail.engine.observation.MotionSample;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.PositionFix;
import dev.forktrail.engine.observation.Range;
import dev.forktrail.engine.observation.Scan;
import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.engine.pallet.Goods;
import dev.forktrail.engine.site.Reader;
import dev.forktrail.engine.site.SiteModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EntryCodecTest {
  private static void assertComesBackWhole(JournalEntry entry) {
    assertThat(EntryCodec.decode(EntryCodec.encode(entry))).isEqualTo(entry);
  }

  @Test
  void ticksConfigurationsAndCommandsComeBackWhole() {
    assertComesBackWhole(new Tick(1797729459.123456));
    assertComesBackWhole(new AgentPulse(1797729459.5));
    assertComesBackWhole(
        new Interruption(1, ReaderGap.Cause.AGENT_CRASHED, new Serial("edge 1", 7)));
    assertComesBackWhole(
        new ReaderReport(
            1,
            "R1",
            "",
            List.of(new Symptom(Device.antenna("R1", 2), Trouble.ANTENNA_UNPLUGGED, "Port 2"))));
    assertComesBackWhole(
        new Configuration(
            1,
            "admin",
            SiteModel.builder()
                .name("Süd \"1\"")
                .readers(List.of(new Reader("R1", "reader", 5084, null, true)))
                .build()));
    assertComesBackWhole(
        new PutPallets(
            2,
            "wms",
            List.of(
                new PutPallets.Item(
                    "106141412345678908", null, new Goods("Paper", null, null), "hall", null))));
  }

  @Property(seed = "1", tries = 100)
  void observationsComeBackBitForBit(@ForAll long seed) {
    var random = new Random(seed);
    List<Observation> observations = new ArrayList<>();
    for (int i = random.nextInt(200); i > 0; i--) {
      double timeS = 1.8e9 + random.nextDouble();
      String name = "E2" + random.nextInt(150);
      double value = random.nextInt(5) == 0 ? Double.NaN : random.nextGaussian();
      observations.add(new TagRead(timeS, random.nextInt(70_000), name, -60, value, 865.7, i, 1));
      observations.add(new Range(timeS, name, random.nextDouble(), value, -50));
      observations.add(new Scan(timeS, name, value));
      observations.add(new InputChange(timeS, i, value > 0));
      observations.add(new MotionSample(timeS, value, 1, 2, 3, 4, 5));
      observations.add(new PositionFix(timeS, value, 1, 2));
      observations.add(new AnchorRange(timeS, value, 1, 2, 3, 4));
      observations.add(new DetectorAlarm(timeS, true, "Rückwärts", value, 1, 2, Double.NaN));
    }
    assertComesBackWhole(
        new ObservationBatch(Source.reader("R1"), "stream", seed, 1.8e9, observations));
  }
}
