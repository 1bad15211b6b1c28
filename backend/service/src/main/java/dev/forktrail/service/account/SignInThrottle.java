package dev.forktrail.service.account;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongSupplier;

/**
 * Limits wrong passwords for each user name from each address, so that a guesser elsewhere cannot
 * lock the user out. A right password clears nothing: behind a proxy, the guesser shares the
 * address.
 */
final class SignInThrottle {
  static final int MOST_FAILURES = 10;
  static final Duration WINDOW = Duration.ofMinutes(15);

  private static final int MOST_REMEMBERED = 100_000;

  private record Failures(long firstNs, int count) {}

  private final LongSupplier clockNs;
  private final Cache<String, Failures> failures =
      Caffeine.newBuilder().maximumSize(MOST_REMEMBERED).expireAfterWrite(WINDOW).build();

  SignInThrottle(LongSupplier clockNs) {
    this.clockNs = clockNs;
  }

  /** How long until the next try; empty if one may be made now. */
  Optional<Duration> waitFor(String username, String address) {
    return Optional.ofNullable(failures.getIfPresent(key(username, address)))
        .filter(known -> known.count >= MOST_FAILURES)
        .map(this::timeLeft)
        .filter(left -> !left.isNegative());
  }

  /** Returns whether this failure begins a lock-out. */
  boolean failed(String username, String address) {
    Failures counted =
        failures
            .asMap()
            .compute(
                key(username, address),
                (key, known) ->
                    known == null || timeLeft(known).isNegative()
                        ? new Failures(clockNs.getAsLong(), 1)
                        : new Failures(known.firstNs, known.count + 1));
    return Objects.requireNonNull(counted).count == MOST_FAILURES;
  }

  private Duration timeLeft(Failures known) {
    return WINDOW.minusNanos(clockNs.getAsLong() - known.firstNs);
  }

  /** Digested, since a stranger chooses the name's length. */
  private static String key(String username, String address) {
    return Secrets.sha256(address + " " + username);
  }
}
