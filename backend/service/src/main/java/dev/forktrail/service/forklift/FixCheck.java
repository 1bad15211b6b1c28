package dev.forktrail.service.forklift;

import dev.forktrail.engine.observation.AnchorRange;
import dev.forktrail.engine.observation.FixLimit;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.PositionFix;
import dev.forktrail.service.api.Refusal;
import java.util.ArrayList;
import java.util.List;

/** Turns an upload of fixes into observations, or refuses it whole with every fault named. */
final class FixCheck {
  private static final int MOST_FIXES = 1000;

  private final UploadCheck check;

  private FixCheck(UploadCheck check) {
    this.check = check;
  }

  static List<Observation> observationsOf(FixUpload upload, double nowS) {
    int count = upload.positions().size() + upload.ranges().size();
    if (count < 1 || count > MOST_FIXES) {
      throw Refusal.invalid(
          "", "Expected 1 to " + MOST_FIXES + " positions and ranges, but got " + count);
    }
    return new FixCheck(new UploadCheck(nowS, upload.stream(), upload.sequence())).read(upload);
  }

  private List<Observation> read(FixUpload upload) {

    List<Observation> fixes = new ArrayList<>();
    for (int i = 0; i < upload.positions().size(); i++) {
      fixes.add(position(upload.positions().get(i), "/positions/" + i));
    }
    for (int i = 0; i < upload.ranges().size(); i++) {
      fixes.add(range(upload.ranges().get(i), "/ranges/" + i));
    }
    check.refuseIfFaulty();
    return fixes;
  }

  private PositionFix position(FixUpload.MeasuredPosition given, String at) {
    return new PositionFix(
        check.timeS(given.time(), at + "/time"),
        metres(given.x(), FixLimit.COORDINATE, at + "/x"),
        metres(given.y(), FixLimit.COORDINATE, at + "/y"),
        metres(given.deviationM(), FixLimit.DEVIATION, at + "/deviationM"));
  }

  private AnchorRange range(FixUpload.MeasuredRange given, String at) {
    return new AnchorRange(
        check.timeS(given.time(), at + "/time"),
        metres(given.anchor().x(), FixLimit.COORDINATE, at + "/anchor/x"),
        metres(given.anchor().y(), FixLimit.COORDINATE, at + "/anchor/y"),
        metres(given.anchorHeightM(), FixLimit.HEIGHT, at + "/anchorHeightM"),
        metres(given.rangeM(), FixLimit.RANGE, at + "/rangeM"),
        metres(given.deviationM(), FixLimit.DEVIATION, at + "/deviationM"));
  }

  private double metres(double valueM, FixLimit limit, String at) {
    if (!limit.allows(valueM)) {
      check.fault(at, "Expected " + limit.inWords() + ", but got " + valueM);
    }
    return valueM;
  }
}
