package dev.forktrail.llrp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;

/** A cursor over a run of parameters. No accessor reads outside the current one. */
final class Parameters {
  private static final int TLV_HEADER_BYTES = 4;
  private static final int FIRST_TLV_TYPE = 128;

  /** TV parameters carry no length. These are their payloads, by type from 1. */
  private static final int[] TV_BYTES = {
    2, 8, 8, 8, 8, 1, 2, 2, 4, 2, 2, 2, 12, 2, 2, 4, 2, 4, 2, 2
  };

  private static final byte[] HEX_DIGITS = "0123456789ABCDEF".getBytes(ISO_8859_1);

  private final byte[] bytes;
  private final int limit;
  private int type;
  private int start;
  private int payload;
  private int end;

  Parameters(byte[] bytes, int from, int limit) {
    this.bytes = bytes;
    this.end = from;
    this.limit = limit;
  }

  /** Moves to the next parameter, if there is one. */
  boolean next() throws LlrpException {
    if (end >= limit) {
      return false;
    }
    start = end;
    if (bytes[start] < 0) {
      type = bytes[start] & 0x7F;
      if (type < 1 || type > TV_BYTES.length) {
        throw fault("has no known length");
      }
      payload = start + 1;
      end = payload + TV_BYTES[type - 1];
    } else {
      if (limit - start < TLV_HEADER_BYTES) {
        throw new LlrpException("a parameter's header is cut short");
      }
      type = u16At(start) & 0x3FF;
      if (type < FIRST_TLV_TYPE) {
        throw fault("must not carry a length");
      }
      payload = start + TLV_HEADER_BYTES;
      end = start + u16At(start + 2);
    }
    if (end < payload || end > limit) {
      throw fault("does not fit its place");
    }
    return true;
  }

  int type() {
    return type;
  }

  Parameters children() {
    return new Parameters(bytes, payload, end);
  }

  int s8(int offset) throws LlrpException {
    return bytes[at(offset, 1)];
  }

  int s16(int offset) throws LlrpException {
    return (short) u16At(at(offset, 2));
  }

  int u16(int offset) throws LlrpException {
    return u16At(at(offset, 2));
  }

  int s32(int offset) throws LlrpException {
    return s32At(at(offset, 4));
  }

  long s64(int offset) throws LlrpException {
    int from = at(offset, 8);
    return (long) s32At(from) << 32 | Integer.toUnsignedLong(s32At(from + 4));
  }

  String hex(int offset, int count) throws LlrpException {
    int from = at(offset, count);
    byte[] digits = new byte[2 * count];
    for (int i = 0; i < count; i++) {
      byte value = bytes[from + i];
      digits[2 * i] = HEX_DIGITS[(value >> 4) & 15];
      digits[2 * i + 1] = HEX_DIGITS[value & 15];
    }
    return new String(digits, ISO_8859_1);
  }

  byte[] bytes(int offset, int count) throws LlrpException {
    return slice(at(offset, count), count);
  }

  /** The current parameter with its header. */
  byte[] copy() {
    return slice(start, end - start);
  }

  private byte[] slice(int from, int count) {
    return Arrays.copyOfRange(bytes, from, from + count);
  }

  private int u16At(int index) {
    return (bytes[index] & 0xFF) << 8 | (bytes[index + 1] & 0xFF);
  }

  private int s32At(int index) {
    return u16At(index) << 16 | u16At(index + 2);
  }

  private int at(int offset, int count) throws LlrpException {
    if (offset + count > end - payload) {
      throw fault("is too short");
    }
    return payload + offset;
  }

  private LlrpException fault(String what) {
    return new LlrpException("parameter " + type + " " + what);
  }
}
