package dev.forktrail.llrp;

import java.nio.ByteBuffer;

/** One whole message, header included. */
final class Frame {
  static final int HEADER_BYTES = 10;

  static final int CAPABILITIES_RESPONSE = 11;
  static final int RO_ACCESS_REPORT = 61;
  static final int KEEPALIVE = 62;
  static final int READER_EVENT = 63;
  static final int ERROR_MESSAGE = 100;
  static final int CUSTOM_MESSAGE = 1023;

  /** A custom message starts with a vendor and a one-byte subtype. */
  private static final int CUSTOM_PREFIX_BYTES = 5;

  private final ByteBuffer bytes;

  Frame(byte[] bytes) {
    this.bytes = ByteBuffer.wrap(bytes);
  }

  int type() {
    return bytes.getShort(0) & 0x3FF;
  }

  int id() {
    return bytes.getInt(6);
  }

  byte[] bytes() {
    return bytes.array();
  }

  /** For messages without fields of their own, as are all that a reader sends. */
  Parameters parameters() {
    int start = HEADER_BYTES + (type() == CUSTOM_MESSAGE ? CUSTOM_PREFIX_BYTES : 0);
    return new Parameters(bytes.array(), start, bytes.limit());
  }
}
