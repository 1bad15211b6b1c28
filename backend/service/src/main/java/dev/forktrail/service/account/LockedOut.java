package dev.forktrail.service.account;

import dev.forktrail.service.api.Problem;
import java.time.Duration;

/** The password was not tried, because too many wrong ones came before it. */
public final class LockedOut extends RuntimeException {
  private final Duration left;

  LockedOut(Duration left) {
    super("Too many wrong passwords for this user name; try again later", null, false, false);
    this.left = left;
  }

  long retryAfterS() {
    return left.toSeconds() + 1;
  }

  Problem problem() {
    return Problem.of(429, String.valueOf(getMessage()));
  }
}
