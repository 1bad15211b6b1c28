package dev.forktrail.engine.pallet;

import dev.forktrail.engine.journal.PutShipment;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Shipments that were closed while reads were late. A crossing from before then still counts. */
public final class LateClosings implements Snapshotted {
  private static final double VERDICTS_WITHIN_S = 150;
  private static final int MOST_SHIPMENTS = 1_000;

  /** By id, in the order of their closing. */
  private final Map<String, Double> closedS = new LinkedHashMap<>();

  public void note(PutShipment command) {
    if (command.closed() && closedS.size() < MOST_SHIPMENTS) {
      closedS.putIfAbsent(command.id(), command.timeS());
    }
  }

  /** The reads have come as far as {@code timeS}. */
  public void catchUp(double timeS) {
    closedS.values().removeIf(each -> each < timeS - VERDICTS_WITHIN_S);
  }

  /** The ids of those that were closed after this time. */
  public List<String> after(double timeS) {
    return closedS.entrySet().stream()
        .filter(each -> each.getValue() > timeS)
        .map(Map.Entry::getKey)
        .toList();
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    out.writeInt(closedS.size());
    for (var each : closedS.entrySet()) {
      out.writeUTF(each.getKey());
      out.writeDouble(each.getValue());
    }
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    for (int left = in.readInt(); left > 0; left--) {
      closedS.put(in.readUTF(), in.readDouble());
    }
  }
}
