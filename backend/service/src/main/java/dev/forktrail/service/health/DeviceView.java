package dev.forktrail.service.health;

import dev.forktrail.engine.health.Device;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How one device is doing.
 *
 * @param problem the title of its worst problem; for a gate also a fault of its reader or antennas
 * @param model a reader's model and firmware, once it has told them
 * @param lastHeard of a reader or phone that has stopped reporting
 */
public record DeviceView(
    Device.Kind kind,
    String id,
    State state,
    @Nullable String problem,
    @Nullable String model,
    @Nullable Instant lastHeard) {
  public enum State {
    FAULT,
    WARNING,
    NOTICE,
    OK,
    /** It sends nothing, and that is no problem of its own: off shift, starting or unused. */
    IDLE
  }
}
