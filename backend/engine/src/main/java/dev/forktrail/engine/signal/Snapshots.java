package dev.forktrail.engine.signal;

import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Map;
import java.util.function.Function;

/** Saves and restores parts that are kept by name. */
final class Snapshots {
  private Snapshots() {}

  static void write(DataOutput out, Map<String, ? extends Snapshotted> sorted) throws IOException {
    out.writeInt(sorted.size());
    for (var part : sorted.entrySet()) {
      out.writeUTF(part.getKey());
      part.getValue().writeTo(out);
    }
  }

  static void read(DataInput in, Function<String, Snapshotted> partNamed) throws IOException {
    for (int left = in.readInt(); left > 0; left--) {
      partNamed.apply(in.readUTF()).readFrom(in);
    }
  }

  static void write(DataOutput out, double... values) throws IOException {
    for (double value : values) {
      out.writeDouble(value);
    }
  }
}
