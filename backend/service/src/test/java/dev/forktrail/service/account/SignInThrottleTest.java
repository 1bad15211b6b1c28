package dev.forktrail.service.account;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class SignInThrottleTest {
  private long nowNs;
  private final SignInThrottle throttle = new SignInThrottle(() -> nowNs);

  private void fail(int times) {
    for (int i = 0; i < times; i++) {
      throttle.failed("ada", "here");
    }
  }

  @Test
  void theTenthFailureStopsThatNameAtThatAddressAlone() {
    fail(9);
    assertThat(throttle.waitFor("ada", "here")).isEmpty();
    nowNs += Duration.ofMinutes(5).toNanos();
    fail(1);
    assertThat(throttle.waitFor("ada", "here")).contains(Duration.ofMinutes(10));
    assertThat(throttle.waitFor("ada", "there")).isEmpty();
    assertThat(throttle.waitFor("bo", "here")).isEmpty();
  }

  @Test
  void theCountStartsAgainAfterAQuarterOfAnHour() {
    fail(10);
    nowNs += Duration.ofMinutes(15).toNanos() + 1;
    assertThat(throttle.waitFor("ada", "here")).isEmpty();
    fail(9);
    assertThat(throttle.waitFor("ada", "here")).isEmpty();
    fail(1);
    assertThat(throttle.waitFor("ada", "here")).isPresent();
  }
}
