package dev.forktrail.service.journal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.engine.journal.Tick;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class JournalWriterTest {
  private static final double POISON = -1;

  private final List<Double> stored = new ArrayList<>();
  private long lastWrite;
  private boolean losesAnswers;

  private final JournalWriter writer =
      new JournalWriter(
          new JournalWriter.Table() {
            @Override
            public long append(String site, long number, List<Parcel> parcels) throws SQLException {
              List<Double> times =
                  parcels.stream()
                      .map(each -> ((Tick) each.items().get(0).entry()).timeS())
                      .toList();
              if (times.contains(POISON)) {
                throw new SQLException("invalid byte sequence", "22021");
              }
              if (number > lastWrite) {
                lastWrite = number;
                stored.addAll(times);
              }
              probe();
              return stored.size();
            }

            @Override
            public void probe() throws SQLException {
              if (losesAnswers) {
                throw new SQLException("connection reset", "08006");
              }
            }

            @Override
            public void reset(Outage outage) {}

            @Override
            public void close() {}
          },
          (parcel, position) -> {});

  private CompletableFuture<Long> offer(double timeS, int bytes) {
    var item = new Encoded(new Tick(timeS), new byte[bytes]);
    var parcel = new Parcel("site", List.of(item), Map.of(), new CompletableFuture<>());
    writer.offer(parcel);
    return parcel.position();
  }

  @Test
  void aWriteWhoseAnswerWasLostIsStoredOnceAndConfirmedLater() {
    var first = offer(1, 10);
    var second = offer(2, 10);
    losesAnswers = true;
    assertThat(writer.write()).isFalse();
    assertThat(writer.outage()).contains(Outage.UNREACHABLE);
    assertThat(first).isNotDone();
    assertThat(offer(3, 10)).isCompletedExceptionally();

    losesAnswers = false;
    assertThat(writer.write()).isTrue();
    assertThat(writer.outage()).isEmpty();
    assertThat(stored).containsExactly(1.0, 2.0);
    assertThat(first).isCompletedWithValue(1L);
    assertThat(second).isCompletedWithValue(2L);
  }

  @Test
  void anEntryThatTheDatabaseRefusesFailsAlone() {
    var before = offer(1, 10);
    var poison = offer(POISON, 10);
    var after = offer(2, 10);
    assertThat(writer.write()).isTrue();
    assertThat(before).isCompletedWithValue(1L);
    assertThat(poison).isCompletedExceptionally();
    assertThat(after).isCompletedWithValue(2L);
    assertThat(writer.waitingEntries()).isZero();
  }

  @Test
  void theQueueIsBoundedInBytesButTakesOneLargeEntry() {
    var large = offer(1, 20 << 20);
    assertThat(offer(2, 10)).isCompletedExceptionally();
    writer.write();
    assertThat(large).isCompletedWithValue(1L);
    assertThat(offer(3, 10)).isNotDone();
  }
}
