package dev.forktrail.service.journal;

import dev.forktrail.engine.journal.ObservationCodec;
import dev.forktrail.engine.observation.MotionSample;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.Range;
import dev.forktrail.engine.observation.Scan;
import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.service.storage.Bytes;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Reads what {@link Packer} wrote. */
final class Unpacker {
  private final ByteBuffer in;
  private final List<String> names = new ArrayList<>();
  private final double[] last = new double[Packer.COLUMNS];
  private long timeBits;

  private Unpacker(byte[] bytes, double nearS) {
    in = ByteBuffer.wrap(bytes);
    timeBits = Double.doubleToRawLongBits(nearS);
  }

  static List<Observation> unpack(byte[] bytes, double nearS) {
    var unpacker = new Unpacker(bytes, nearS);
    List<Observation> observations = new ArrayList<>();
    while (unpacker.in.hasRemaining()) {
      observations.add(unpacker.observation());
    }
    return observations;
  }

  private Observation observation() {
    int kind = in.get();
    return switch (kind) {
      case Packer.TAG_READ ->
          new TagRead(time(), whole(), name(), number(0), number(1), number(2), whole(), whole());
      case Packer.RANGE -> new Range(time(), name(), number(0), number(1), number(2));
      case Packer.SCAN -> new Scan(time(), name(), number(0));
      case Packer.MOTION ->
          new MotionSample(
              time(), number(0), number(1), number(2), number(3), number(4), number(5));
      case Packer.RARE -> Bytes.read(block(), ObservationCodec::read).get(0);
      default -> throw new IllegalArgumentException("Unknown kind of observation: " + kind);
    };
  }

  private double time() {
    timeBits += signed();
    return Double.longBitsToDouble(timeBits);
  }

  private double number(int column) {
    long packed = signed();
    int form = (int) packed & ((1 << NumberForm.BITS) - 1);
    last[column] =
        switch (form) {
          case NumberForm.REPEAT -> last[column];
          case NumberForm.FLOAT -> in.getFloat();
          case NumberForm.DOUBLE -> in.getDouble();
          default -> NumberForm.value(packed >> NumberForm.BITS, form);
        };
    return last[column];
  }

  private String name() {
    int index = whole();
    if (index == names.size()) {
      int form = in.get();
      names.add(
          switch (form) {
            case Packer.HEX -> Packer.HEX_FORMAT.formatHex(block());
            case Packer.ADDRESS -> Packer.ADDRESS_FORMAT.formatHex(block());
            case Packer.TEXT -> Bytes.read(block(), text -> text.readUTF());
            default -> throw new IllegalArgumentException("Unknown form of name: " + form);
          });
    }
    return names.get(index);
  }

  private byte[] block() {
    int length = whole();
    if (length > in.remaining()) {
      throw new IllegalArgumentException("A stored batch is cut short");
    }
    byte[] block = new byte[length];
    in.get(block);
    return block;
  }

  private int whole() {
    return (int) signed();
  }

  private long signed() {
    long zigzag = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = in.get();
      zigzag |= (next & 0x7FL) << shift;
      if (next >= 0) {
        return (zigzag >>> 1) ^ -(zigzag & 1);
      }
    }
  }
}
