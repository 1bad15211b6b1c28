package dev.forktrail.ui.replay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.ui.period.Period;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReelTest {
  private final List<String> forklifts = IntStream.range(0, 30).mapToObj(i -> "FL" + i).toList();
  private final Reel reel =
      new Reel(
          new Period(Instant.EPOCH, Instant.ofEpochSecond(100)), forklifts, false, 30, List.of());

  @Test
  void unnamedForkliftsGetLettersOfTheirOwn() {
    assertThat(forklifts.stream().map(reel::label))
        .startsWith("A", "B")
        .endsWith("Z", "AA", "AB", "AC", "AD")
        .doesNotHaveDuplicates();
  }

  @Test
  void noWindowLiesOutsideTheStretch() {
    assertThat(IntStream.of(-1, 0, 3, 4, Integer.MAX_VALUE).filter(reel::hasWindow))
        .containsExactly(0, 3);
  }
}
