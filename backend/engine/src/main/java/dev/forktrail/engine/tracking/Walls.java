package dev.forktrail.engine.tracking;

import dev.forktrail.engine.math.FastMath;
import java.util.Arrays;

/**
 * Keeps an account out of racks and walls. It looks from the last place that the account could
 * drive to, so an account cannot slip through a rack into the next aisle.
 */
final class Walls implements Hypothesis.Evidence {
  private static final double CLEARANCE_M = 0.8;
  private static final double SOFTNESS_M = 0.22;
  private static final double SIGHT_M = 3;
  private static final double PROBE_M = 0.2;
  private static final double WALL_EXPONENT = 0.88;
  private static final double EDGE_MARGIN_M = 0.31;
  private static final double EDGE_SOFTNESS_M = 1.1;
  private static final double EDGE_REACH_M = 4.9;
  private static final double EDGE_EXPONENT_PER_S = 0.27;
  private static final double UNCOVERED_LOSS_PER_M = 1.3;
  private static final double UNCOVERED_LOSS_PER_S = 1.1;

  /** An account that has come this far past a wall had missed the doorway. */
  private static final double THROUGH_M = 3.5;

  private static final double THROUGH_LOG_ODDS = 1.2;
  private static final int FARTHEST_STEP_M = 100;
  private static final int DIRECTIONS = 8;

  private final Projection row = new Projection();
  private double east;
  private double north;
  private double limitM;
  private double softnessM;
  private double weight;

  void apply(Hypothesis one, Surroundings surroundings, double stepS, double speedMps) {
    double x = one.mean(State.X);
    double y = one.mean(State.Y);
    // A mirror image turns the wrong way, so an account that follows the gyroscope is none.
    if (one.motion instanceof FreeMotion) {
      favourCoverage(one, surroundings.coverage(), x, y, stepS, speedMps);
    }
    FloorMap floor = surroundings.floor();
    double[] footing = one.footing;
    if (floor.isEmpty()) {
      return;
    }
    boolean footed =
        one.distanceM(footing[0], footing[1]) < FARTHEST_STEP_M
            && floor.isFree(footing[0], footing[1]);
    if (footed && !floor.canDrive(footing[0], footing[1], x, y)) {
      slide(floor, footing, x, y);
      footed = one.distanceM(footing[0], footing[1]) < THROUGH_M;
      one.logWeight -= footed ? 0 : THROUGH_LOG_ODDS;
    } else {
      footed = false;
    }
    if (!footed && !standNear(floor, footing, x, y)) {
      one.logWeight -= THROUGH_LOG_ODDS * stepS;
    } else if (findNearestWall(floor, footing[0], footing[1])) {
      softnessM = SOFTNESS_M;
      weight = Math.min(WALL_EXPONENT, 1);
      one.weigh(this, 0, weight);
    }
  }

  /** The edge of the access points' area is a soft wall, which firm ranges can drive through. */
  private void favourCoverage(
      Hypothesis one, Coverage coverage, double x, double y, double stepS, double speedMps) {
    one.logWeight -=
        (UNCOVERED_LOSS_PER_S + UNCOVERED_LOSS_PER_M * speedMps)
            * stepS
            * coverage.outsideness(x, y);
    int edge = coverage.farthestEdge(x, y);
    double outsideM = coverage.outsideM(x, y, edge);
    if (outsideM > -SIGHT_M && outsideM < EDGE_REACH_M) {
      east = coverage.outwardEast(edge);
      north = coverage.outwardNorth(edge);
      limitM = east * x + north * y - outsideM + EDGE_MARGIN_M;
      softnessM = EDGE_SOFTNESS_M;
      weight = Math.min(1, EDGE_EXPONENT_PER_S * stepS);
      one.weigh(this, 0, 0);
    }
  }

  /** Follows the mean along the wall that lies between them. */
  private void slide(FloorMap floor, double[] footing, double x, double y) {
    if (findNearestWall(floor, footing[0], footing[1])) {
      double beyondM = east * (x - footing[0]) + north * (y - footing[1]);
      if (floor.canDrive(footing[0], footing[1], x - beyondM * east, y - beyondM * north)) {
        footing[0] = x - beyondM * east;
        footing[1] = y - beyondM * north;
      }
    }
  }

  private static boolean standNear(FloorMap floor, double[] footing, double x, double y) {
    for (double reachM = 0; reachM < SIGHT_M; reachM += PROBE_M) {
      for (int i = 0; i < DIRECTIONS; i++) {
        footing[0] = x + reachM * Compass.EAST[i];
        footing[1] = y + reachM * Compass.NORTH[i];
        if (floor.isFree(footing[0], footing[1])) {
          return true;
        }
      }
    }
    Arrays.fill(footing, Double.NaN);
    return false;
  }

  private boolean findNearestWall(FloorMap floor, double x, double y) {
    for (double reachM = PROBE_M; reachM < SIGHT_M; reachM += PROBE_M) {
      double sumEast = 0;
      double sumNorth = 0;
      for (int i = 0; i < DIRECTIONS; i++) {
        if (!floor.isFree(x + reachM * Compass.EAST[i], y + reachM * Compass.NORTH[i])) {
          sumEast += Compass.EAST[i];
          sumNorth += Compass.NORTH[i];
        }
      }
      double length = FastMath.length(sumEast, sumNorth);
      if (length > 0.5) {
        east = sumEast / length;
        north = sumNorth / length;
        limitM = east * x + north * y + reachM - CLEARANCE_M;
        return true;
      }
    }
    return false;
  }

  /** Cuts off what lies beyond the wall, with a logistic curve for the normal distribution. */
  @Override
  public double update(Gaussian state, Motion motion, double share) {
    double varianceM2 = state.project(row.clear().add(State.X, east).add(State.Y, north));
    double perM = 1.7 / Math.sqrt(varianceM2 + softnessM * softnessM);
    double roomM = limitM - east * state.mean[State.X] - north * state.mean[State.Y];
    double inside = 1 / (1 + FastMath.exp(FastMath.clamp(-roomM * perM, -30, 6)));
    if (inside < 0.98) {
      state.update(-weight * perM * (1 - inside), weight * perM * perM * inside * (1 - inside));
    }
    return inside;
  }

  private static final class Compass {
    private static final double DIAGONAL = Math.sqrt(0.5);
    static final double[] EAST = {1, DIAGONAL, 0, -DIAGONAL, -1, -DIAGONAL, 0, DIAGONAL};
    static final double[] NORTH = {0, DIAGONAL, 1, DIAGONAL, 0, -DIAGONAL, -1, -DIAGONAL};
  }
}
