package dev.forktrail.llrp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ReaderClockTest {
  private static final double NOW_S = 1.8e9;
  private final ReaderClock clock = new ReaderClock();

  private static double map(ReaderClock clock, long readerUs, double arrivalS) {
    clock.learn(readerUs, arrivalS);
    return clock.toOursS(readerUs);
  }

  @Property(seed = "2", tries = 30)
  void keepsIntervalsAndConvergesUnderDriftAndJitter(@ForAll long seed) {
    Random random = new Random(seed);
    ReaderClock fresh = new ReaderClock();
    long originUs = random.nextBoolean() ? 5_000_000 : 946_684_800_000_000L;
    double rate = 1 + (random.nextDouble() - 0.5) * 200e-6;
    double lastS = map(fresh, originUs, NOW_S + 0.03);
    double arrivalS = NOW_S + 0.03;
    double trueS = 0;
    double worstS = 0;
    for (int i = 1; i <= 20_000; i++) {
      trueS = NOW_S + i * 0.01 * rate;
      arrivalS = Math.max(arrivalS, trueS + random.nextDouble() * (i % 3000 == 0 ? 5 : 0.04));
      double mappedS = map(fresh, originUs + i * 10_000L, arrivalS);
      worstS = Math.max(worstS, Math.abs(mappedS - lastS - 0.01));
      lastS = mappedS;
    }
    assertThat(worstS).isLessThan(6e-6);
    assertThat(lastS).isCloseTo(trueS, within(0.005));
  }

  @Test
  void heldReadsKeepTheirAge() {
    map(clock, 600_000_000, NOW_S);
    for (int second = 0; second < 500; second++) {
      assertThat(map(clock, second * 1_000_000L, NOW_S + second * 0.01))
          .isCloseTo(NOW_S - 600 + second, within(0.002));
    }
  }

  @Test
  void followsAClockThatIsSetForwardAtOnce() {
    map(clock, 1_000_000, NOW_S);
    assertThat(map(clock, 1_700_000_000_000_000L, NOW_S + 1)).isCloseTo(NOW_S + 1, within(1e-6));
  }

  @Test
  void followsAClockThatIsSetBackWithinSeconds() {
    map(clock, 10_800_000_000L, NOW_S);
    map(clock, 1_000_000, NOW_S + 1);
    assertThat(map(clock, 3_000_000, NOW_S + 3)).isCloseTo(NOW_S + 3, within(1e-6));
  }

  @Test
  void aLateGreetingIsForgottenBeforeTheFirstRead() {
    clock.learn(0, NOW_S + 0.04);
    assertThat(map(clock, 1_000_000, NOW_S + 1)).isCloseTo(NOW_S + 1, within(1e-6));
  }
}
