package dev.forktrail.service.wifi;

import dev.forktrail.engine.site.Point;
import java.time.Instant;

/** That a forklift's phone was at a point, by the server's clock. */
public record SurveyMark(
    String id,
    String forklift,
    Kind kind,
    String point,
    Point position,
    Instant time,
    boolean discarded) {
  /** What the technician said. */
  public enum Kind {
    STANDING,
    LEAVING,
    ARRIVED
  }
}
