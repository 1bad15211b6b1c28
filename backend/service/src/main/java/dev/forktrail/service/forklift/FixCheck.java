package dev.forktrail.service.forklift;

import dev.forktrail.engine.observation.AnchorRange;
import dev.forktrail.engine.observation.FixLimit;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.PositionFix;
import dev.forktrail.service.api.Problem;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.storage.Times;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** Turns an upload of fixes into observations, or refuses it whole with every fault named. */
final class FixCheck {
  private static final int MOST_FIXES = 1000;
  private static final int LONGEST_STREAM = 64;
  private static final double MOST_AHEAD_S = 2;
  private static final double OLDEST_S = 24 * 3600;

  private final List<Problem.Cause> faults = new ArrayList<>();
  private final double nowS;

  private FixCheck(double nowS) {
    this.nowS = nowS;
  }

  /** No time in the result is later than ours: it would hold back the forklift's phone. */
  static List<Observation> observationsOf(FixUpload upload, double nowS) {
    int count = upload.positions().size() + upload.ranges().size();
    if (count < 1 || count > MOST_FIXES) {
      throw Refusal.invalid(
          "", "Expected 1 to " + MOST_FIXES + " positions and ranges, but got " + count);
    }
    return new FixCheck(nowS).read(upload);
  }

  private List<Observation> read(FixUpload upload) {
    require(
        !upload.stream().isBlank() && upload.stream().length() <= LONGEST_STREAM,
        "/stream",
        "A stream's name has 1 to " + LONGEST_STREAM + " characters");
    require(upload.sequence() >= 0, "/sequence", "A sequence number counts from 0");
    List<Observation> fixes = new ArrayList<>();
    for (int i = 0; i < upload.positions().size(); i++) {
      fixes.add(position(upload.positions().get(i), "/positions/" + i));
    }
    for (int i = 0; i < upload.ranges().size(); i++) {
      fixes.add(range(upload.ranges().get(i), "/ranges/" + i));
    }
    if (!faults.isEmpty()) {
      throw Refusal.invalid(faults);
    }
    return fixes;
  }

  private PositionFix position(FixUpload.MeasuredPosition given, String at) {
    return new PositionFix(
        timeS(given.time(), at + "/time"),
        metres(given.x(), FixLimit.COORDINATE, at + "/x"),
        metres(given.y(), FixLimit.COORDINATE, at + "/y"),
        metres(given.deviationM(), FixLimit.DEVIATION, at + "/deviationM"));
  }

  private AnchorRange range(FixUpload.MeasuredRange given, String at) {
    return new AnchorRange(
        timeS(given.time(), at + "/time"),
        metres(given.anchor().x(), FixLimit.COORDINATE, at + "/anchor/x"),
        metres(given.anchor().y(), FixLimit.COORDINATE, at + "/anchor/y"),
        metres(given.anchorHeightM(), FixLimit.HEIGHT, at + "/anchorHeightM"),
        metres(given.rangeM(), FixLimit.RANGE, at + "/rangeM"),
        metres(given.deviationM(), FixLimit.DEVIATION, at + "/deviationM"));
  }

  private double timeS(Instant time, String at) {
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

  private double metres(double valueM, FixLimit limit, String at) {
    if (!limit.allows(valueM)) {
      fault(at, "Expected " + limit.inWords() + ", but got " + valueM);
    }
    return valueM;
  }

  private void require(boolean holds, String at, String detail) {
    if (!holds) {
      fault(at, detail);
    }
  }

  private void fault(String at, String detail) {
    faults.add(new Problem.Cause("#" + at, detail));
  }
}
