package dev.forktrail.service.forklift;

import dev.forktrail.service.api.Problem;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.storage.Times;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/**
 * Collects the faults of a numbered upload about a forklift, with the checks that all kinds share.
 */
public final class UploadCheck {
  private static final int LONGEST_STREAM = 64;
  private static final double MOST_AHEAD_S = 2;
  private static final double OLDEST_S = 24 * 3600;

  private final List<Problem.Cause> faults = new ArrayList<>();
  private final double nowS;

  public UploadCheck(double nowS, String stream, long sequence) {
    this.nowS = nowS;
    if (stream.isBlank() || stream.length() > LONGEST_STREAM) {
      fault("/stream", "A stream's name has 1 to " + LONGEST_STREAM + " characters");
    }
    if (sequence < 0) {
      fault("/sequence", "A sequence number counts from 0");
    }
  }

  /** The result is never later than our time: it would hold back the forklift's phone. */
  public double timeS(Instant time, String at) {
    double timeS = Times.seconds(time);
    if (timeS > nowS + MOST_AHEAD_S || timeS < nowS - OLDEST_S) {
      fault(
          at,
          "Expected a time in the 24 hours up to the server's "
              + Times.instant(nowS)
              + ", but got "
              + time);
    }
    return Math.min(timeS, nowS);
  }

  public void refuseIfFaulty() {
    if (!faults.isEmpty()) {
      throw Refusal.invalid(faults);
    }
  }

  void fault(String at, String detail) {
    faults.add(new Problem.Cause("#" + at, detail));
  }
}
