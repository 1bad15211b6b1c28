package dev.forktrail.engine.survey;

import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SiteModel;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A time in which a phone stood at a known place, or went evenly and straight between two. */
public record Stretch(String forklift, Point from, Point to, double startS, double endS) {
  private static final double SHORTEST_S = 2;
  private static final double FASTEST_MPS = 4;
  private static final double SLOWEST_MPS = 0.2;

  /** Why a stretch cannot have happened as marked. */
  public enum Flaw {
    TOO_SHORT,
    TOO_FAST,
    TOO_SLOW,
    THROUGH_AN_OBSTACLE
  }

  /** Returns what tells the flaw, if any, of each stretch on a site. */
  public static Function<Stretch, Optional<Flaw>> judgeOn(SiteModel site) {
    var building = new Building(site);
    return stretch -> Optional.ofNullable(stretch.flawIn(building));
  }

  public boolean isStand() {
    return from.equals(to);
  }

  public boolean holds(double timeS) {
    return timeS >= startS && timeS < endS;
  }

  double speedMps() {
    return from.distanceTo(to) / (endS - startS);
  }

  Point placeAt(double timeS) {
    double share = (timeS - startS) / (endS - startS);
    return new Point(
        from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
  }

  private @Nullable Flaw flawIn(Building building) {
    if (endS - startS < SHORTEST_S) {
      return Flaw.TOO_SHORT;
    } else if (isStand()) {
      return null;
    } else if (building.barriers(from, to) > 0) {
      return Flaw.THROUGH_AN_OBSTACLE;
    }
    return speedMps() > FASTEST_MPS
        ? Flaw.TOO_FAST
        : speedMps() < SLOWEST_MPS ? Flaw.TOO_SLOW : null;
  }
}
