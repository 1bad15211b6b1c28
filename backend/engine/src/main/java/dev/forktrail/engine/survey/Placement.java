package dev.forktrail.engine.survey;

import dev.forktrail.engine.site.AccessPoint;
import dev.forktrail.engine.site.Point;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a survey says of an access point that it heard.
 *
 * @param spots the separate places from which it was ranged
 * @param estimate absent when the verdict says why there is none
 */
public record Placement(String bssid, Verdict verdict, int spots, @Nullable Estimate estimate) {
  private static final int FEWEST_SPOTS = 5;
  private static final double WIDEST_RADIUS_M = 5;
  private static final double LEAST_DIRECT_SHARE = 0.3;

  /** A second place that is less than about 50 times as unlikely cannot be ruled out. */
  private static final double RIVAL_COST = 4;

  /** It takes this much more than the radius to doubt the site model. */
  private static final double TOLERANCE_M = 1.5;

  /** The first two are changes to make. */
  public enum Verdict {
    UNPLACED,
    MISPLACED,
    /** Two places fit, as when all spots lie in one line. */
    AMBIGUOUS,
    TOO_UNCERTAIN,
    TOO_FEW_SPOTS,
    NO_RANGES,
    CONFIRMED
  }

  /**
   * Where it hangs.
   *
   * @param radiusM holds the true place on the plan 95% of the time
   * @param fromModelM how far that is from its place in the site model, if it has one
   */
  public record Estimate(
      Point position, double heightM, double radiusM, @Nullable Double fromModelM) {}

  /** The access point as the site model should have it, if that is a change. */
  public Optional<AccessPoint> change() {
    return estimate == null || verdict == Verdict.CONFIRMED
        ? Optional.empty()
        : Optional.of(new AccessPoint(bssid, estimate.position, estimate.heightM));
  }

  static Placement of(
      String bssid,
      List<Spot> spots,
      @Nullable AccessPoint placed,
      double usualHeightM,
      double offsetSdM) {
    if (spots.size() < FEWEST_SPOTS) {
      return new Placement(
          bssid, spots.isEmpty() ? Verdict.NO_RANGES : Verdict.TOO_FEW_SPOTS, spots.size(), null);
    }
    List<PlaceFit.Solution> solutions =
        new PlaceFit(spots, placed == null ? usualHeightM : placed.heightM(), offsetSdM)
            .solutions();
    PlaceFit.Solution best = solutions.get(0);
    double rivalM =
        solutions.stream()
            .filter(other -> other.cost() < best.cost() + RIVAL_COST)
            .mapToDouble(other -> other.place().distanceTo(best.place()))
            .max()
            .orElse(0);
    double radiusM = Math.max(best.radiusM(), rivalM);
    if (!(radiusM <= WIDEST_RADIUS_M) || best.directShare() < LEAST_DIRECT_SHARE) {
      return new Placement(
          bssid,
          rivalM > WIDEST_RADIUS_M ? Verdict.AMBIGUOUS : Verdict.TOO_UNCERTAIN,
          spots.size(),
          null);
    }
    var position = new Point(Take.hundredths(best.place().x()), Take.hundredths(best.place().y()));
    Double fromModelM =
        placed == null ? null : Take.hundredths(placed.position().distanceTo(position));
    Verdict verdict =
        fromModelM == null
            ? Verdict.UNPLACED
            : fromModelM > radiusM + TOLERANCE_M ? Verdict.MISPLACED : Verdict.CONFIRMED;
    return new Placement(
        bssid,
        verdict,
        spots.size(),
        new Estimate(
            position,
            Take.hundredths(Math.max(0, best.heightM())),
            Take.hundredths(radiusM),
            fromModelM));
  }
}
