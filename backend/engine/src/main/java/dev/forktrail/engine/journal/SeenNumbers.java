package dev.forktrail.engine.journal;

import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The sequence numbers that one stream has delivered, as runs without a gap. */
final class SeenNumbers implements Snapshotted {
  /**
   * A batch that is lost for good leaves a gap for good. Repeats follow their batch soon, while a
   * gap may be filled days later, so past this limit the stalest run is forgotten and no gap is.
   */
  static final int MOST_RUNS = 256;

  private record Run(long first, long last, long usedAt) {}

  private final NavigableMap<Long, Run> runs = new TreeMap<>();
  private long uses;

  /** Notes the number, and tells whether it is new. */
  boolean add(long number) {
    var entry = runs.floorEntry(number);
    Run below = entry == null ? null : entry.getValue();
    if (below != null && below.last >= number) {
      keep(new Run(below.first, below.last, uses++));
      return false;
    }
    Run above = runs.remove(number + 1);
    keep(
        new Run(
            below != null && below.last == number - 1 ? below.first : number,
            above == null ? number : above.last,
            uses++));
    if (runs.size() > MOST_RUNS) {
      runs.remove(Collections.min(runs.values(), Comparator.comparingLong(Run::usedAt)).first);
    }
    return true;
  }

  private void keep(Run run) {
    runs.put(run.first, run);
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    out.writeLong(uses);
    out.writeInt(runs.size());
    for (Run run : runs.values()) {
      out.writeLong(run.first);
      out.writeLong(run.last);
      out.writeLong(run.usedAt);
    }
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    uses = in.readLong();
    for (int left = in.readInt(); left > 0; left--) {
      keep(new Run(in.readLong(), in.readLong(), in.readLong()));
    }
  }
}
