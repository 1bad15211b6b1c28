package dev.forktrail.simulator.reader;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Builds LLRP fields, parameters and messages, big-endian. */
final class Bytes {
  static final int IMPINJ = 25882;
  static final int ZEBRA = 161;
  static final int CUSTOM = 1023;
  static final int HEADER_BYTES = 10;

  private ByteBuffer buffer = ByteBuffer.allocate(64);

  private ByteBuffer room(int bytes) {
    if (buffer.remaining() < bytes) {
      buffer = ByteBuffer.allocate(2 * buffer.capacity() + bytes).put(buffer.flip());
    }
    return buffer;
  }

  Bytes u8(int value) {
    room(1).put((byte) value);
    return this;
  }

  Bytes u16(int value) {
    room(2).putShort((short) value);
    return this;
  }

  Bytes u32(int value) {
    room(4).putInt(value);
    return this;
  }

  Bytes u64(long value) {
    room(8).putLong(value);
    return this;
  }

  Bytes raw(byte[] bytes) {
    room(bytes.length).put(bytes);
    return this;
  }

  Bytes text(String value) {
    byte[] utf8 = value.getBytes(StandardCharsets.UTF_8);
    return u16(utf8.length).raw(utf8);
  }

  /** Starts a fixed-size parameter, whose value follows. */
  Bytes tv(int type) {
    return u8(0x80 | type);
  }

  Bytes tlv(int type, Bytes body) {
    return u16(type).u16(4 + body.buffer.position()).raw(body.toArray());
  }

  Bytes custom(int vendor, int subtype, int value) {
    return tlv(CUSTOM, new Bytes().u32(vendor).u32(subtype).u16(value));
  }

  Bytes status(int code, String description) {
    return tlv(287, new Bytes().u16(code).text(description));
  }

  byte[] asMessage(int type, int id) {
    int length = HEADER_BYTES + buffer.position();
    return new Bytes().u16(1 << 10 | type).u32(length).u32(id).raw(toArray()).toArray();
  }

  byte[] toArray() {
    return Arrays.copyOf(buffer.array(), buffer.position());
  }
}
