package dev.forktrail.llrp;

import java.nio.ByteBuffer;
import java.util.HexFormat;

/** A cursor over a run of parameters. No accessor reads outside the current one. */
final class Parameters {
  private static final int TLV_HEADER_BYTES = 4;
  private static final int FIRST_TLV_TYPE = 128;

  /** TV parameters carry no length. These are their payloads, by type from 1. */
  private static final int[] TV_BYTES = {
    2, 8, 8, 8, 8, 1, 2, 2, 4, 2, 2, 2, 12, 2, 2, 4, 2, 4, 2, 2
  };

  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private final ByteBuffer bytes;
  private final int limit;
  private int type;
  private int start;
  private int payload;
  private int end;

  Parameters(ByteBuffer bytes, int from, int limit) {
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
    if (bytes.get(start) < 0) {
      type = bytes.get(start) & 0x7F;
      if (type < 1 || type > TV_BYTES.length) {
        throw fault("has no known length");
      }
      payload = start + 1;
      end = payload + TV_BYTES[type - 1];
    } else {
      if (limit - start < TLV_HEADER_BYTES) {
        throw new LlrpException("a parameter's header is cut short");
      }
      type = bytes.getShort(start) & 0x3FF;
      if (type < FIRST_TLV_TYPE) {
        throw fault("must not carry a length");
      }
      payload = start + TLV_HEADER_BYTES;
      end = start + bytes.getChar(start + 2);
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
    return bytes.get(at(offset, 1));
  }

  int s16(int offset) throws LlrpException {
    return bytes.getShort(at(offset, 2));
  }

  int u16(int offset) throws LlrpException {
    return bytes.getChar(at(offset, 2));
  }

  int s32(int offset) throws LlrpException {
    return bytes.getInt(at(offset, 4));
  }

  long s64(int offset) throws LlrpException {
    return bytes.getLong(at(offset, 8));
  }

  String hex(int offset, int count) throws LlrpException {
    return HEX.formatHex(bytes(offset, count));
  }

  byte[] bytes(int offset, int count) throws LlrpException {
    return slice(at(offset, count), count);
  }

  /** The current parameter with its header. */
  byte[] copy() {
    return slice(start, end - start);
  }

  private byte[] slice(int from, int count) {
    byte[] slice = new byte[count];
    bytes.get(from, slice);
    return slice;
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
