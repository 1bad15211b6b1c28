package dev.forktrail.engine.snapshot;

import java.io.ByteArrayOutputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Gives the bytes that a {@link DataOutputStream} would, several times as fast: it takes no locks,
 * and keeps its memory from one snapshot to the next. The engine stands still while it writes.
 */
public final class SnapshotBuffer implements DataOutput {
  /** Writes some state. */
  public interface Source {
    void writeTo(DataOutput out) throws IOException;
  }

  private static final int MOST_UTF_BYTES = 0xFFFF;
  private static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

  private byte[] bytes = new byte[1024];
  private int size;

  public byte[] capture(Source source) {
    size = 0;
    try {
      source.writeTo(this);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return Arrays.copyOf(bytes, size);
  }

  /** Returns where so many bytes go. It may replace the array. */
  private int reserve(int count) {
    if (bytes.length - size < count) {
      bytes = Arrays.copyOf(bytes, 2 * bytes.length + count);
    }
    size += count;
    return size - count;
  }

  @Override
  public void write(int value) {
    int at = reserve(1);
    bytes[at] = (byte) value;
  }

  @Override
  public void write(byte[] values) {
    write(values, 0, values.length);
  }

  @Override
  public void write(byte[] values, int from, int count) {
    int at = reserve(count);
    System.arraycopy(values, from, bytes, at, count);
  }

  @Override
  public void writeBoolean(boolean value) {
    write(value ? 1 : 0);
  }

  @Override
  public void writeByte(int value) {
    write(value);
  }

  @Override
  public void writeShort(int value) {
    write(value >> Byte.SIZE);
    write(value);
  }

  @Override
  public void writeChar(int value) {
    writeShort(value);
  }

  @Override
  public void writeInt(int value) {
    int at = reserve(Integer.BYTES);
    INTS.set(bytes, at, value);
  }

  @Override
  public void writeLong(long value) {
    int at = reserve(Long.BYTES);
    LONGS.set(bytes, at, value);
  }

  @Override
  public void writeFloat(float value) {
    writeInt(Float.floatToIntBits(value));
  }

  @Override
  public void writeDouble(double value) {
    writeLong(Double.doubleToLongBits(value));
  }

  @Override
  public void writeBytes(String text) {
    for (int i = 0; i < text.length(); i++) {
      write(text.charAt(i));
    }
  }

  @Override
  public void writeChars(String text) {
    text.chars().forEach(this::writeChar);
  }

  @Override
  public void writeUTF(String text) throws IOException {
    if (text.length() <= MOST_UTF_BYTES && isOneBytePerChar(text)) {
      writeShort(text.length());
      writeBytes(text);
    } else {
      var encoded = new ByteArrayOutputStream();
      new DataOutputStream(encoded).writeUTF(text);
      write(encoded.toByteArray());
    }
  }

  private static boolean isOneBytePerChar(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == 0 || text.charAt(i) > Byte.MAX_VALUE) {
        return false;
      }
    }
    return true;
  }
}
