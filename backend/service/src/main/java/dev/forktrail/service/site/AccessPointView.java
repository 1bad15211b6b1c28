package dev.forktrail.service.site;

import dev.forktrail.engine.event.AccessPointChanged;
import dev.forktrail.engine.event.Health;
import dev.forktrail.engine.site.AccessPoint;
import dev.forktrail.engine.site.Point;
import dev.forktrail.service.storage.Times;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An access point as the API shows it.
 *
 * @param detail why it has this health; null, as is {@code since}, while nothing was ever found
 */
public record AccessPointView(
    String bssid,
    Point position,
    double heightM,
    Health health,
    @Nullable String detail,
    @Nullable Instant since) {
  static AccessPointView of(AccessPoint point, @Nullable AccessPointChanged change) {
    return new AccessPointView(
        point.bssid(),
        point.position(),
        point.heightM(),
        change == null ? Health.OK : change.health(),
        change == null ? null : change.detail(),
        change == null ? null : Times.instant(change.timeS()));
  }
}
