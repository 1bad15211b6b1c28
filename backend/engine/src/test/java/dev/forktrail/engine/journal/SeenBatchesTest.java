package dev.forktrail.engine.journal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.engine.snapshot.SnapshotBuffer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class SeenBatchesTest {
  private static ObservationBatch batch(String forklift, String boot, long sequence) {
    return new ObservationBatch(Source.phone(forklift), boot, sequence, 0, List.of());
  }

  @Property(seed = "1", tries = 200)
  void eachNumberCountsOnceInAnyOrderAndAcrossSnapshots(
      @ForAll List<@LongRange(max = 30) Long> sequences) throws IOException {
    var seen = new SeenBatches();
    var expected = new HashSet<Long>();
    for (long sequence : sequences) {
      assertThat(seen.add(batch("FL1", "boot", sequence))).isEqualTo(expected.add(sequence));
      var bytes = new ByteArrayOutputStream();
      seen.writeTo(new DataOutputStream(bytes));
      seen = new SeenBatches();
      seen.readFrom(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())));
    }
  }

  @Test
  void aStreamWithEndlessGapsStillDropsFreshRepeatsAndTakesAnOldBacklog() {
    var seen = new SeenBatches();
    for (long sequence = 0; sequence < 10_000; sequence += 2) {
      assertThat(seen.add(batch("FL1", "boot", sequence))).isTrue();
    }
    assertThat(seen.add(batch("FL1", "boot", 1))).isTrue();
    assertThat(seen.add(batch("FL1", "boot", 10_000))).isTrue();

    assertThat(seen.add(batch("FL1", "boot", 1))).isFalse();
    assertThat(seen.add(batch("FL1", "boot", 9_900))).isFalse();
    assertThat(new SnapshotBuffer().capture(seen::writeTo))
        .hasSizeLessThan(30 * SeenNumbers.MOST_RUNS);
  }

  @Test
  void eachSenderAndBootCountsOnItsOwn() {
    var seen = new SeenBatches();
    assertThat(seen.add(batch("FL1", "first", 0))).isTrue();
    assertThat(seen.add(batch("FL1", "second", 0))).isTrue();
    assertThat(seen.add(batch("FL2", "first", 0))).isTrue();
    assertThat(seen.add(batch("FL1", "first", 0))).isFalse();
  }
}
