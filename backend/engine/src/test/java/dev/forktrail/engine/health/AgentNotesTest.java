package dev.forktrail.engine.health;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.engine.SiteEngine;
import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.HealthChanged;
import dev.forktrail.engine.event.ReaderGap;
import dev.forktrail.engine.event.ReaderGap.Cause;
import dev.forktrail.engine.journal.AgentPulse;
import dev.forktrail.engine.journal.Configuration;
import dev.forktrail.engine.journal.Interruption;
import dev.forktrail.engine.journal.JournalEntry;
import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.journal.ReaderReport;
import dev.forktrail.engine.journal.Serial;
import dev.forktrail.engine.journal.Source;
import dev.forktrail.engine.journal.Tick;
import dev.forktrail.engine.pallet.MemoryPalletStore;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The engine behind an edge agent, whose entries may come late and twice. */
class AgentNotesTest {
  private final SiteEngine engine = SiteEngine.standard(new MemoryPalletStore());
  private final List<Event> events = new ArrayList<>();
  private double nowS = 1000;
  private String stream = "first";
  private long sequence;

  AgentNotesTest() {
    engine.apply(new Configuration(nowS, "test", Ward.SITE));
  }

  private void apply(JournalEntry... entries) {
    Stream.of(entries).forEach(entry -> events.addAll(engine.apply(entry)));
  }

  private ObservationBatch batch() {
    return new ObservationBatch(Source.reader("R1"), stream, sequence++, nowS, List.of());
  }

  private void work(int seconds) {
    for (int i = 0; i < seconds; i++) {
      apply(new Tick(++nowS), batch(), new AgentPulse(nowS));
    }
  }

  private void idle(int seconds) {
    for (int i = 0; i < seconds; i++) {
      apply(new Tick(++nowS));
    }
  }

  private List<String> story() {
    List<String> story = new ArrayList<>();
    for (Event event : events) {
      if (event instanceof ReaderGap gap) {
        story.add(gap.cause().name());
      } else if (event instanceof HealthChanged change) {
        story.add(change.problem().symptom().trouble() + " " + change.phase());
      }
    }
    return story;
  }

  @Test
  void repeatedNotesHaveNoEffect() {
    var held = new Symptom(Device.reader("R1"), Trouble.READER_HELD, "a test");
    var old = new ReaderReport(nowS, "R1", "", List.of(held), new Serial("edge", 1));
    var stop = new Interruption(nowS, Cause.AGENT_STOPPED, new Serial("edge", 2));
    apply(old, stop, new ReaderReport(nowS, "R1", "", List.of(), new Serial("edge", 3)));
    work(5);

    apply(old, stop);
    stream = "second";
    work(30);

    assertThat(story()).containsExactly("CONNECTION_LOST");
  }

  @Test
  void aLateRestartIsTheAgentsAndTheServersOwnIsNone() {
    work(5);
    var crash = new Interruption(nowS, Cause.AGENT_CRASHED, new Serial("edge", 1));
    idle(300);
    apply(new Interruption(nowS, Cause.SERVER_STOPPED), crash);
    stream = "second";
    work(10);

    assertThat(story())
        .containsExactly("AGENT_SILENT BEGAN", "AGENT_CRASHED", "AGENT_SILENT ENDED");
  }

  @Test
  void theAgentIsNotMissedOnceTheServerHasTheReadersAgain() {
    work(5);
    apply(new ReaderReport(nowS, "R1", "", List.of()));
    idle(60);

    assertThat(story()).containsExactly("READER_SILENT BEGAN");
  }
}
