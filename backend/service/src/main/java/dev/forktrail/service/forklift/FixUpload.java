package dev.forktrail.service.forklift;

import dev.forktrail.engine.site.Point;
import java.time.Instant;
import java.util.List;

/**
 * What another positioning system measured of one forklift.
 *
 * @param stream names one run of sequence numbers; new at each start of the sender
 * @param sequence counts from 0 within the stream; a retry repeats it
 */
public record FixUpload(
    String stream, long sequence, List<MeasuredPosition> positions, List<MeasuredRange> ranges) {
  /** The deviation is one standard deviation along each axis. */
  public record MeasuredPosition(Instant time, double x, double y, double deviationM) {}

  /** A straight-line distance to an anchor, which hangs at the given height. */
  public record MeasuredRange(
      Instant time, Point anchor, double anchorHeightM, double rangeM, double deviationM) {}
}
