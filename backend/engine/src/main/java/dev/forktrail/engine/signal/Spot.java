package dev.forktrail.engine.signal;

import dev.forktrail.engine.site.Point;
import java.util.ArrayList;
import java.util.List;

/** A surveyed place, with what is heard there. */
record Spot(Point at, List<Link> links) {
  static final int RSSI = 0;
  static final int RANGE = 1;
  static final int CHANNELS = 2;

  Spot(Point at) {
    this(at, new ArrayList<>());
  }

  /** One access point, as heard at one spot. */
  static final class Link {
    final Transmitter transmitter;
    final Point at;
    final double heardShare;

    /** By channel; NaN where it was not measured. */
    final double[] means;

    /** By channel, then by scale: what the trend and the wider scales leave unexplained. */
    final double[][] residuals = new double[CHANNELS][Smoothing.SCALES];

    Link(Transmitter transmitter, Point at, double heardShare, double[] means) {
      this.transmitter = transmitter;
      this.at = at;
      this.heardShare = heardShare;
      this.means = means;
    }
  }
}
