package dev.forktrail.benchmarks.load;

import dev.forktrail.simulator.radio.Measurements;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** Something on a tape, at a simulated time. */
sealed interface Cue {
  double timeS();

  void writeTo(DataOutput out) throws IOException;

  record TagReply(int gate, Measurements.Read read) implements Cue {
    @Override
    public double timeS() {
      return read.timeS();
    }

    @Override
    public void writeTo(DataOutput out) throws IOException {
      out.writeByte('R');
      out.writeDouble(read.timeS());
      out.writeShort(gate);
      out.writeByte(read.antenna());
      out.writeByte(read.epc().length());
      out.writeBytes(read.epc());
      out.writeFloat((float) read.rssiDbm());
      out.writeFloat((float) read.phaseRad());
      out.writeByte(read.channel());
      out.writeInt(read.frequencyKhz());
      out.writeFloat((float) read.marginDb());
    }
  }

  /** An upload's JSON up to its clocks, which are stamped on sending. */
  @SuppressWarnings("ArrayRecordComponent") // never compared, and a copy would cost CPU time
  record Batch(double timeS, int forklift, int ranges, byte[] samples) implements Cue {
    @Override
    public void writeTo(DataOutput out) throws IOException {
      out.writeByte('B');
      out.writeDouble(timeS);
      out.writeShort(forklift);
      out.writeShort(ranges);
      out.writeShort(samples.length);
      out.write(samples);
    }
  }

  /** A forklift has truly gone through a gate, and left it behind. */
  record Passage(double timeS, boolean loaded) implements Cue {
    @Override
    public void writeTo(DataOutput out) throws IOException {
      out.writeByte('P');
      out.writeDouble(timeS);
      out.writeBoolean(loaded);
    }
  }

  static Cue readFrom(ByteBuffer in) {
    byte kind = in.get();
    double timeS = in.getDouble();
    return switch (kind) {
      case 'R' ->
          new TagReply(
              in.getShort(),
              new Measurements.Read(
                  timeS,
                  in.get(),
                  new String(bytes(in, in.get()), StandardCharsets.ISO_8859_1),
                  in.getFloat(),
                  in.getFloat(),
                  in.get(),
                  in.getInt(),
                  in.getFloat()));
      case 'B' -> new Batch(timeS, in.getShort(), in.getShort(), bytes(in, in.getShort()));
      case 'P' -> new Passage(timeS, in.get() != 0);
      default -> throw new IllegalStateException("The tape is damaged; delete it");
    };
  }

  private static byte[] bytes(ByteBuffer in, int count) {
    byte[] bytes = new byte[count];
    in.get(bytes);
    return bytes;
  }
}
