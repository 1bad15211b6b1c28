package dev.forktrail.service.journal;

import static java.time.Instant.ofEpochSecond;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.engine.journal.JournalEntry;
import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.journal.Source;
import dev.forktrail.engine.journal.Tick;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class JournalHistoryTest {
  private final MemoryJournal journal = new MemoryJournal();
  private final JournalHistory history = new JournalHistory(journal);

  @Test
  void aStretchIsFoundWithoutReadingWhatComesBefore() {
    fill(1000, 6000, 9);

    List<JournalEntry> entries = read(5000, 5002);

    assertThat(entries).hasSize(20).startsWith(batch(5001, 0)).endsWith(new Tick(5002));
    assertThat(journal.reads).isLessThan(80);
  }

  @Test
  void aStretchMayReachPastBothEndsOfWhatRetentionLeft() {
    fill(1, 100, 2);
    journal.forgetUpTo(150);

    assertThat(read(0, 500)).hasSize(150).startsWith(batch(51, 0));
    assertThat(history.positionAt("s", Instant.EPOCH)).isEqualTo(150);
    assertThat(history.keptFrom("s")).contains(ofEpochSecond(51));
    assertThat(read(200, 300)).isEmpty();
  }

  @Test
  void anEmptyJournalHasNoStretch() {
    assertThat(read(0, 10)).isEmpty();
    assertThat(history.keptFrom("s")).isEmpty();
  }

  private List<JournalEntry> read(long fromS, long toS) {
    List<JournalEntry> entries = new ArrayList<>();
    history.read("s", ofEpochSecond(fromS), ofEpochSecond(toS), entries::add);
    return entries;
  }

  private void fill(int firstS, int lastS, int batchesPerS) {
    for (int second = firstS; second <= lastS; second++) {
      for (int i = 0; i < batchesPerS; i++) {
        journal.add(batch(second, i));
      }
      journal.add(new Tick(second));
    }
  }

  private static ObservationBatch batch(int second, int sequence) {
    return new ObservationBatch(Source.reader("R1"), "a", sequence, second, List.of());
  }
}
