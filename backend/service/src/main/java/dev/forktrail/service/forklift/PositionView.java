package dev.forktrail.service.forklift;

import static dev.forktrail.service.storage.Numbers.measured;
import static dev.forktrail.service.storage.Numbers.rounded;

import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.TrackState;
import dev.forktrail.service.storage.Times;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A position as the API shows it.
 *
 * @param accuracy the 95% radius in metres
 */
public record PositionView(
    double x,
    double y,
    double accuracy,
    Instant time,
    @Nullable Double headingRad,
    @Nullable Double speedMps,
    TrackState state) {
  public static PositionView of(ForkliftPosition position) {
    return new PositionView(
        rounded(position.x()),
        rounded(position.y()),
        rounded(position.accuracyM()),
        Times.instant(position.timeS()),
        measured(rounded(position.headingRad())),
        measured(rounded(position.speedMps())),
        position.state());
  }
}
