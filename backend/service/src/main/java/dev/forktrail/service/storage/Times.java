package dev.forktrail.service.storage;

import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** Between the engine's seconds and the instants of storage and the API, to the microsecond. */
public final class Times {
  private Times() {}

  public static Instant instant(double timeS) {
    return Instant.EPOCH.plus(micros(timeS), ChronoUnit.MICROS);
  }

  public static long micros(double timeS) {
    return Math.round(timeS * 1e6);
  }

  public static double seconds(Instant time) {
    return time.getEpochSecond() + time.getNano() / 1e9;
  }

  public static double nowS() {
    return seconds(Instant.now());
  }
}
