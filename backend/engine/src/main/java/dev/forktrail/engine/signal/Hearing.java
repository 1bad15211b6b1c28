package dev.forktrail.engine.signal;

import dev.forktrail.engine.math.FastMath;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The latest reading of each access point, so that readings that come one by one make a scan. */
final class Hearing implements Snapshotted {
  private static final int MOST_ACCESS_POINTS = 128;
  private static final double FADING_S = 1;

  private final Map<String, Heard> latest = new TreeMap<>();
  private final double memoryS;

  Hearing(double memoryS) {
    this.memoryS = memoryS;
  }

  /** How much a reading still says about the present, from 1 down to 0. */
  static double weight(Heard heard, double nowS) {
    return FastMath.exp((heard.timeS() - nowS) / FADING_S);
  }

  void add(Heard heard) {
    if (!latest.containsKey(heard.bssid()) && latest.size() >= MOST_ACCESS_POINTS) {
      forget(heard.timeS());
      if (latest.size() >= MOST_ACCESS_POINTS) {
        return;
      }
    }
    latest.put(heard.bssid(), heard);
  }

  int size() {
    return latest.size();
  }

  /** The readings that are still remembered, by BSSID. */
  List<Heard> at(double nowS) {
    forget(nowS);
    return List.copyOf(latest.values());
  }

  private void forget(double nowS) {
    latest.values().removeIf(it -> nowS - it.timeS() > memoryS || it.timeS() > nowS);
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    out.writeInt(latest.size());
    for (Heard heard : latest.values()) {
      out.writeDouble(heard.timeS());
      out.writeUTF(heard.bssid());
      out.writeDouble(heard.rssiDbm());
      out.writeDouble(heard.rangeM());
    }
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    for (int left = in.readInt(); left > 0; left--) {
      Heard heard = new Heard(in.readDouble(), in.readUTF(), in.readDouble(), in.readDouble());
      latest.put(heard.bssid(), heard);
    }
  }
}
