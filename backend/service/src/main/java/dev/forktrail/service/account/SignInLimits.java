package dev.forktrail.service.account;

import java.time.Duration;
import java.util.Map;

/**
 * How long a sign-in lasts.
 *
 * @param wall takes the place of both others for a wall screen; zero if there are none
 */
record SignInLimits(Duration idle, Duration absolute, Duration wall) {
  private static final int MOST = 100_000;

  static SignInLimits of(Map<String, String> environment) {
    return new SignInLimits(
        Duration.ofMinutes(number(environment, "FORKTRAIL_SESSION_IDLE_MINUTES", 120, 2)),
        Duration.ofHours(number(environment, "FORKTRAIL_SESSION_HOURS", 12, 1)),
        Duration.ofDays(number(environment, "FORKTRAIL_WALL_SESSION_DAYS", 90, 0)));
  }

  private static int number(Map<String, String> environment, String name, int usual, int least) {
    String given = environment.getOrDefault(name, "").strip();
    if (given.isEmpty()) {
      return usual;
    }
    int value = given.matches("\\d{1,6}") ? Integer.parseInt(given) : -1;
    if (value < least || value > MOST) {
      throw new IllegalArgumentException(
          "%s must be a whole number from %s to %s, but is '%s'"
              .formatted(name, least, MOST, given));
    }
    return value;
  }
}
