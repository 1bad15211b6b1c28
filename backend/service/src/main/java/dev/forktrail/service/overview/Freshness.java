package dev.forktrail.service.overview;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Whether a site's figures tell of the present. The worst comes first. */
public enum Freshness {
  /** Its engine has stopped saving results, whatever the devices send. */
  STALLED,
  /** Its devices have reported before, and none does now. */
  SILENT,
  /** No device has reported yet. */
  NO_DATA,
  LIVE;

  /** Longer than a cluster takes to move a site to another server. */
  static final Duration PATIENCE = Duration.ofSeconds(60);

  static Freshness of(Instant now, @Nullable Instant lastSaved, @Nullable Instant lastData) {
    Instant oldest = now.minus(PATIENCE);
    if (lastSaved == null || lastSaved.isBefore(oldest)) {
      return STALLED;
    }
    if (lastData == null) {
      return NO_DATA;
    }
    return lastData.isBefore(oldest) ? SILENT : LIVE;
  }
}
