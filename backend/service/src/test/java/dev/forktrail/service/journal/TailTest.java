package dev.forktrail.service.journal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.engine.journal.Tick;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class TailTest {
  private final Tail tail = new Tail();

  private void add(long firstPosition, int count, int bytes) {
    tail.add(firstPosition, Collections.nCopies(count, new Encoded(new Tick(1), new byte[bytes])));
  }

  private List<Long> after(long position) {
    return tail.after(position, 10).orElseThrow().stream().map(Journal.Stored::position).toList();
  }

  @Test
  void answersOnlyWhatFollowsWithoutAHole() {
    assertThat(tail.after(0, 10)).isEmpty();
    add(5, 3, 10);
    assertThat(tail.after(3, 10)).isEmpty();
    assertThat(after(4)).containsExactly(5L, 6L, 7L);
    assertThat(after(7)).isEmpty();
    add(9, 1, 10);
    assertThat(tail.after(7, 10)).isEmpty();
    assertThat(after(8)).containsExactly(9L);
  }

  @Test
  void leavesAnEngineThatLagsToTheTable() {
    add(1, 3, 1_000_000);
    assertThat(tail.after(0, 10)).isEmpty();
    assertThat(after(1)).containsExactly(2L, 3L);
  }
}
