package dev.forktrail.engine.journal;

import dev.forktrail.engine.event.ReaderGap;
import org.jspecify.annotations.Nullable;

/**
 * No reader data was taken from about this time until this entry.
 *
 * @param serial present when an edge agent tells of itself, absent when the server does
 */
public record Interruption(double timeS, ReaderGap.Cause cause, @Nullable Serial serial)
    implements HealthNote {
  public Interruption(double timeS, ReaderGap.Cause cause) {
    this(timeS, cause, null);
  }
}
