package dev.forktrail.service.journal;

import dev.forktrail.engine.journal.ObservationCodec;
import dev.forktrail.engine.observation.MotionSample;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.Range;
import dev.forktrail.engine.observation.Scan;
import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.service.storage.Bytes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/**
 * Writes a batch's observations compactly and without loss: each time as the difference of its bits
 * from the last, numbers in a {@link NumberForm}, and each EPC or BSSID once, as bytes.
 */
final class Packer {
  // These numbers are stored.
  static final int RARE = 0;
  static final int TAG_READ = 1;
  static final int RANGE = 2;
  static final int SCAN = 3;
  static final int MOTION = 4;
  static final int TEXT = 0;
  static final int HEX = 1;
  static final int ADDRESS = 2;
  static final int COLUMNS = 6;
  static final HexFormat HEX_FORMAT = HexFormat.of().withUpperCase();
  static final HexFormat ADDRESS_FORMAT = HexFormat.ofDelimiter(":");

  private final Map<String, Integer> names = new HashMap<>();
  private final long[] lastBits = new long[COLUMNS];
  private long lastTimeBits;
  private byte[] bytes = new byte[1024];
  private int size;

  private Packer(double nearS) {
    lastTimeBits = Double.doubleToRawLongBits(nearS);
  }

  /** {@code nearS} is any time near the observations', and is needed to unpack them. */
  static byte[] pack(List<Observation> observations, double nearS) {
    var packer = new Packer(nearS);
    observations.forEach(packer::observation);
    return Arrays.copyOf(packer.bytes, packer.size);
  }

  private void observation(Observation observation) {
    if (observation instanceof TagRead read) {
      begin(TAG_READ, read);
      signed(read.antenna());
      name(read.epc());
      numbers(read.rssiDbm(), read.phaseRad(), read.frequencyMhz());
      signed(read.channel());
      signed(read.seenCount());
    } else if (observation instanceof Range range) {
      begin(RANGE, range);
      name(range.bssid());
      numbers(range.rangeM(), range.deviationM(), range.rssiDbm());
    } else if (observation instanceof Scan scan) {
      begin(SCAN, scan);
      name(scan.bssid());
      numbers(scan.rssiDbm());
    } else if (observation instanceof MotionSample m) {
      begin(MOTION, m);
      numbers(m.ax(), m.ay(), m.az(), m.gx(), m.gy(), m.gz());
    } else {
      put(RARE);
      block(Bytes.of(out -> ObservationCodec.write(List.of(observation), out)));
    }
  }

  private void begin(int kind, Observation observation) {
    put(kind);
    long bits = Double.doubleToRawLongBits(observation.timeS());
    signed(bits - lastTimeBits);
    lastTimeBits = bits;
  }

  private void numbers(double... values) {
    for (int column = 0; column < values.length; column++) {
      long bits = Double.doubleToRawLongBits(values[column]);
      if (bits == lastBits[column]) {
        signed(NumberForm.REPEAT);
      } else {
        number(values[column], bits);
      }
      lastBits[column] = bits;
    }
  }

  private void number(double value, long bits) {
    for (int form = 0; form < NumberForm.COUNTED; form++) {
      long count = NumberForm.count(value, form);
      if (Double.doubleToRawLongBits(NumberForm.value(count, form)) == bits) {
        signed((count << NumberForm.BITS) | form);
        return;
      }
    }
    boolean isFloat = Double.doubleToRawLongBits((float) value) == bits;
    signed(isFloat ? NumberForm.FLOAT : NumberForm.DOUBLE);
    long raw = isFloat ? Float.floatToRawIntBits((float) value) : bits;
    for (int shift = isFloat ? 24 : 56; shift >= 0; shift -= 8) {
      put((int) (raw >> shift));
    }
  }

  private void name(String name) {
    Integer known = names.putIfAbsent(name, names.size());
    signed(known == null ? names.size() - 1 : known);
    if (known != null) {
      return;
    }
    if (name.length() % 2 == 0 && isHex(name, 'A', false)) {
      put(HEX);
      block(HEX_FORMAT.parseHex(name));
    } else if (name.length() % 3 == 2 && isHex(name, 'a', true)) {
      put(ADDRESS);
      block(ADDRESS_FORMAT.parseHex(name));
    } else {
      put(TEXT);
      block(Bytes.of(out -> out.writeUTF(name)));
    }
  }

  private static boolean isHex(String name, char ten, boolean colons) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      boolean digit = (c >= '0' && c <= '9') || (c >= ten && c < ten + 6);
      if ((colons && i % 3 == 2) ? c != ':' : !digit) {
        return false;
      }
    }
    return true;
  }

  private void block(byte[] block) {
    signed(block.length);
    for (byte each : block) {
      put(each);
    }
  }

  /** Zigzag, then seven bits a byte, lowest first. */
  private void signed(long value) {
    long rest = (value << 1) ^ (value >> 63);
    for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
      put((int) rest | 0x80);
    }
    put((int) rest);
  }

  private void put(int lowByte) {
    if (size == bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * size);
    }
    bytes[size++] = (byte) lowByte;
  }
}
