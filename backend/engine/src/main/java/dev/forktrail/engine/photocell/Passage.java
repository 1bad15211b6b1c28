package dev.forktrail.engine.photocell;

import dev.forktrail.engine.event.Action;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** One stretch in which a beam was broken. */
record Passage(double startS, double endS, Kind kind) {
  enum Kind {
    IN,
    OUT,
    /** A vehicle that left on the side that it came from. */
    BACKED_OUT,
    /** Too short to break both beams at once, as a person is. */
    SMALL
  }

  boolean wentThrough() {
    return kind == Kind.IN || kind == Kind.OUT;
  }

  boolean went(Action action) {
    return kind == (action == Action.IN ? Kind.IN : Kind.OUT);
  }

  double gapS(double timeS) {
    return Math.max(0, Math.max(startS - timeS, timeS - endS));
  }

  void writeTo(DataOutput out) throws IOException {
    out.writeDouble(startS);
    out.writeDouble(endS);
    out.writeUTF(kind.name());
  }

  static Passage read(DataInput in) throws IOException {
    return new Passage(in.readDouble(), in.readDouble(), Kind.valueOf(in.readUTF()));
  }
}
