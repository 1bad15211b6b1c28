package dev.forktrail.engine.snapshot;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** An int in one byte when it is small: seven bits a byte, lowest first. */
public final class Varint {
  private Varint() {}

  public static void write(int value, DataOutput out) throws IOException {
    int rest = value;
    while ((rest & ~0x7F) != 0) {
      out.writeByte((rest & 0x7F) | 0x80);
      rest >>>= 7;
    }
    out.writeByte(rest);
  }

  public static int read(DataInput in) throws IOException {
    int value = 0;
    for (int shift = 0; shift < Integer.SIZE; shift += 7) {
      int next = in.readUnsignedByte();
      value |= (next & 0x7F) << shift;
      if (next < 0x80) {
        return value;
      }
    }
    throw new IOException("A stored number is too long");
  }
}
