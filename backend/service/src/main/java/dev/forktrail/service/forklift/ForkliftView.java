package dev.forktrail.service.forklift;

import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.site.Forklift;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A forklift as the API shows it.
 *
 * @param position the last known; null until its phone has been located
 */
public record ForkliftView(
    String id, List<String> tags, double lengthM, double widthM, @Nullable PositionView position) {
  static ForkliftView of(Forklift forklift, @Nullable ForkliftPosition position) {
    return new ForkliftView(
        forklift.id(),
        forklift.tags(),
        forklift.lengthM(),
        forklift.widthM(),
        position == null ? null : PositionView.of(position));
  }
}
