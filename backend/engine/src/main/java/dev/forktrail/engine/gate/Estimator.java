package dev.forktrail.engine.gate;

import dev.forktrail.engine.event.Action;
import java.util.List;

/** Spends on a pass only what it needs: a narrow chain if it is plain, a wide one if not. */
final class Estimator {
  /** A fade this large against the phase puts even a known sign in doubt. */
  private static final double CONTRARY_DB = 8;

  /** The fade alone points the wrong way in about one pass of twelve. */
  private static final double AGREEMENT_LOG_ODDS = 2.4;

  private static final double SPARSE_PHASE = 0.4;
  private static final double DRIFT_DB = 4;
  private static final double FADE_LOG_ODDS_PER_DB = 1.5;
  private static final double MOST_FADE_LOG_ODDS = 6;

  private final Trail trail;
  private final Layout layout;
  private final Estimate.Context context;
  private final Trend trend;

  Estimator(Trail trail, Layout layout, Estimate.Context context) {
    this.trail = trail;
    this.layout = layout;
    this.context = context;
    trend = trail.trend();
  }

  Estimate run() {
    PhaseSign sign = layout.phaseSign;
    int likelier = sign.likelier();
    Estimate believed = assuming(likelier);
    double agreementDb = trend.heading(likelier) * trend.fadeDb();
    if (trend.phaseSteps() == 0 || (sign.known() && agreementDb > -CONTRARY_DB)) {
      return believed.teaching(agreementDb > 0 ? likelier * AGREEMENT_LOG_ODDS : 0);
    }
    Estimate opposite = assuming(-likelier);
    if (believed.logEvidence() < opposite.logEvidence()) {
      // The narrow chain may only have lacked the right lane.
      believed = chain(layout.routesOf(trail.subject), 0, likelier);
    }
    double logRatio = believed.logEvidence() - opposite.logEvidence();
    double share = 1 / (1 + StrictMath.exp(-logRatio - Math.abs(sign.logOdds())));
    return believed.mixedWith(opposite, share).teaching(likelier * logRatio);
  }

  private Estimate assuming(int phaseSign) {
    int heading = trend.heading(phaseSign);
    if (heading * trend.fadeDb() > 0) {
      Estimate narrow = chain(layout.usualRoutesOf(trail.subject), heading, phaseSign);
      Path path = narrow.path();
      boolean underWay =
          !context.left() && path.through() && path.rangeSinceM(path.first().timeS()) > 1;
      if (underWay
          || (Verdicts.clear(narrow) && (narrow.direction() == Action.IN) == (heading > 0))) {
        return narrow;
      }
    }
    return chain(layout.routesOf(trail.subject), 0, phaseSign);
  }

  /** The chain forgives a slow drift of the level. Where phase is sparse, a large one is a move. */
  private double fadeLogOdds() {
    if (trend.phaseSteps() > SPARSE_PHASE * trail.reads().size()) {
      return 0;
    }
    double excessDb = Math.max(0, Math.abs(trend.changeDb()) - DRIFT_DB);
    return Math.copySign(
        Math.min(MOST_FADE_LOG_ODDS, FADE_LOG_ODDS_PER_DB * excessDb), trend.changeDb());
  }

  private Estimate chain(List<Route> routes, int heading, int phaseSign) {
    var scope = new LaneChain.Scope(routes, heading, phaseSign);

    var chain = new LaneChain(layout, trail.subject, scope, trail.steps(), context.arrived());
    return Estimate.of(chain, context, phaseSign, fadeLogOdds());
  }
}
