package dev.forktrail.engine.gate;

import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.engine.snapshot.Varint;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * One subject's reads in a snapshot, without loss. Stock near a gate fills its trails with
 * thousands of reads, so one that is like the last, in a reader's own units, takes nine bytes.
 */
final class PackedReads {
  private static final int OTHER_LINK = 1;
  private static final int OTHER_CHANNEL = 2;
  private static final int WHOLE_TIME = 4;
  private static final int WHOLE_LEVEL = 8;
  private static final int WHOLE_PHASE = 16;
  private static final double LEVELS_PER_DB = 100;
  private static final double PHASE_UNIT_RAD = 2 * Math.PI / 4096;

  private PackedReads() {}

  static void write(List<TagRead> reads, Subject subject, DataOutput out) throws IOException {
    Varint.write(reads.size(), out);
    TagRead last = blank(subject);
    for (TagRead read : reads) {
      long timeSteps = bits(read.timeS()) - bits(last.timeS());
      short level = (short) Math.rint(read.rssiDbm() * LEVELS_PER_DB);
      short phase = (short) Math.rint(read.phaseRad() / PHASE_UNIT_RAD);
      boolean sameTag = !subject.forklift() || read.epc().equals(last.epc());
      boolean sameChannel =
          bits(read.frequencyMhz()) == bits(last.frequencyMhz())
              && read.channel() == last.channel()
              && read.seenCount() == last.seenCount();
      int flags =
          (sameTag && read.antenna() == last.antenna() ? 0 : OTHER_LINK)
              | (sameChannel ? 0 : OTHER_CHANNEL)
              | (timeSteps == (int) timeSteps ? 0 : WHOLE_TIME)
              | (bits(level / LEVELS_PER_DB) == bits(read.rssiDbm()) ? 0 : WHOLE_LEVEL)
              | (bits(phase * PHASE_UNIT_RAD) == bits(read.phaseRad()) ? 0 : WHOLE_PHASE);
      out.writeByte(flags);
      if (has(flags, WHOLE_TIME)) {
        out.writeDouble(read.timeS());
      } else {
        out.writeInt((int) timeSteps);
      }
      if (has(flags, OTHER_LINK)) {
        Varint.write(read.antenna(), out);
        Varint.write(subject.tagOf(read), out);
      }
      writeNumber(has(flags, WHOLE_LEVEL), read.rssiDbm(), level, out);
      writeNumber(has(flags, WHOLE_PHASE), read.phaseRad(), phase, out);
      if (has(flags, OTHER_CHANNEL)) {
        out.writeDouble(read.frequencyMhz());
        Varint.write(read.channel(), out);
        Varint.write(read.seenCount(), out);
      }
      last = read;
    }
  }

  static List<TagRead> read(Subject subject, DataInput in) throws IOException {
    List<TagRead> reads = new ArrayList<>();
    TagRead last = blank(subject);
    for (int left = Varint.read(in); left > 0; left--) {
      int flags = in.readByte();
      last =
          new TagRead(
              has(flags, WHOLE_TIME)
                  ? in.readDouble()
                  : Double.longBitsToDouble(bits(last.timeS()) + in.readInt()),
              has(flags, OTHER_LINK) ? Varint.read(in) : last.antenna(),
              has(flags, OTHER_LINK) ? subject.epcs().get(Varint.read(in)) : last.epc(),
              has(flags, WHOLE_LEVEL) ? in.readDouble() : in.readShort() / LEVELS_PER_DB,
              has(flags, WHOLE_PHASE) ? in.readDouble() : in.readShort() * PHASE_UNIT_RAD,
              has(flags, OTHER_CHANNEL) ? in.readDouble() : last.frequencyMhz(),
              has(flags, OTHER_CHANNEL) ? Varint.read(in) : last.channel(),
              has(flags, OTHER_CHANNEL) ? Varint.read(in) : last.seenCount());
      reads.add(last);
    }
    return reads;
  }

  private static void writeNumber(boolean whole, double value, short units, DataOutput out)
      throws IOException {
    if (whole) {
      out.writeDouble(value);
    } else {
      out.writeShort(units);
    }
  }

  private static TagRead blank(Subject subject) {
    return new TagRead(0, 0, subject.epcs().get(0), 0, 0, 0, 0, 0);
  }

  private static boolean has(int flags, int flag) {
    return (flags & flag) != 0;
  }

  private static long bits(double value) {
    return Double.doubleToLongBits(value);
  }
}
