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
  private final double averagingS;

  /** Signal strengths that follow one another within about {@code averagingS} are averaged. */
  Hearing(double memoryS, double averagingS) {
    this.memoryS = memoryS;
    this.averagingS = averagingS;
  }

  /** How much a reading still says about the present, from 1 down to 0. */
  static double weight(Heard heard, double nowS) {
    return FastMath.exp((heard.timeS() - nowS) / FADING_S);
  }

  void add(Heard heard) {
    Heard before = latest.get(heard.bssid());
    if (before == null && latest.size() >= MOST_ACCESS_POINTS) {
      forget(heard.timeS());
      if (latest.size() >= MOST_ACCESS_POINTS) {
        return;
      }
    }
    double rssiDbm = heard.rssiDbm();
    if (before != null && before.hasRssi() && averagingS > 0) {
      double kept = FastMath.exp(-Math.abs(heard.timeS() - before.timeS()) / averagingS);
      rssiDbm += Math.min(kept, 0.8) * (before.rssiDbm() - rssiDbm);
    }
    latest.put(heard.bssid(), new Heard(heard.timeS(), heard.bssid(), rssiDbm, heard.rangeM()));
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
