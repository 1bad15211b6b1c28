package dev.forktrail.simulator.reader;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** The body of a request or of one of its parameters: fixed fields, then nested parameters. */
record Fields(ByteBuffer bytes) {
  int u8(int offset) {
    return Byte.toUnsignedInt(part(offset, 1).get());
  }

  int u16(int offset) {
    return Short.toUnsignedInt(part(offset, 2).getShort());
  }

  int u32(int offset) {
    return part(offset, 4).getInt();
  }

  /** The nested parameters of one type, which start after this many bytes of fields. */
  List<Fields> all(int offset, int type) {
    List<Fields> found = new ArrayList<>();
    for (int at = offset; at < bytes.limit(); at += u16(at + 2)) {
      Fields body = new Fields(part(at + 4, u16(at + 2) - 4));
      if (u16(at) == type) {
        found.add(body);
      }
    }
    return found;
  }

  Fields required(int offset, int type) {
    return all(offset, type).stream()
        .findFirst()
        .orElseThrow(() -> new Refusal(Refusal.PARAMETER_ERROR, "Missing parameter " + type));
  }

  /** Impinj's nested parameters of one subtype. Their own fields start at offset 8. */
  List<Fields> impinj(int offset, int subtype) {
    return all(offset, Bytes.CUSTOM).stream()
        .filter(custom -> custom.u32(0) == Bytes.IMPINJ && custom.u32(4) == subtype)
        .toList();
  }

  byte[] toArray() {
    byte[] copy = new byte[bytes.limit()];
    bytes.get(0, copy);
    return copy;
  }

  private ByteBuffer part(int offset, int length) {
    if (length < 0 || offset + length > bytes.limit()) {
      throw new Refusal(Refusal.PARAMETER_ERROR, "A parameter's length does not fit its content");
    }
    return bytes.slice(offset, length);
  }
}
