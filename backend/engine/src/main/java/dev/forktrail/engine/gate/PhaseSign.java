package dev.forktrail.engine.gate;

import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** What a reader's crossings have shown about the sign of its phase. */
final class PhaseSign implements Snapshotted {
  private static final double PRIOR_LOG_ODDS = 3;
  private static final double KNOWN_LOG_ODDS = 10;

  /** The limits keep one odd pass from deciding, and let a swapped reader be learnt anew. */
  private static final double MOST_PER_PASS = 4;

  private static final double MOST = 14;

  private boolean configuredReversed;
  private double logOdds = PRIOR_LOG_ODDS;

  void configure(boolean reversed) {
    if (reversed != configuredReversed) {
      configuredReversed = reversed;
      logOdds = PRIOR_LOG_ODDS;
    }
  }

  /** That the site model is right. */
  double logOdds() {
    return logOdds;
  }

  /** 1 for the sign of the site model, -1 for the opposite. */
  int likelier() {
    return logOdds >= 0 ? 1 : -1;
  }

  boolean known() {
    return Math.abs(logOdds) >= KNOWN_LOG_ODDS;
  }

  void learn(double passLogOdds) {
    logOdds = within(logOdds + within(passLogOdds, MOST_PER_PASS), MOST);
  }

  private static double within(double value, double limit) {
    return Math.max(-limit, Math.min(limit, value));
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    out.writeDouble(logOdds);
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    logOdds = in.readDouble();
  }
}
