package dev.forktrail.engine.tracking;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * The last range between a phone and an access point.
 *
 * @param blockedShare the running share of this link's ranges that took a detour
 */
record Link(double timeS, double rangeM, double blockedShare) {
  static Link read(DataInput in) throws IOException {
    return new Link(in.readDouble(), in.readDouble(), in.readDouble());
  }

  void writeTo(DataOutput out) throws IOException {
    out.writeDouble(timeS);
    out.writeDouble(rangeM);
    out.writeDouble(blockedShare);
  }
}
