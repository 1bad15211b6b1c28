package dev.forktrail.engine.health;

import dev.forktrail.engine.event.PresenceChanged;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Optional;

/** How long a device has sent nothing while the server was listening. */
final class Pulse implements Snapshotted {
  private final double goneAfterS;
  private double quietS;
  private double heardS = Double.NaN;
  private boolean toldReporting;

  Pulse(double goneAfterS) {
    this.goneAfterS = goneAfterS;
  }

  void beat(double nowS) {
    quietS = 0;
    heardS = nowS;
  }

  void age(double stepS) {
    quietS += stepS;
  }

  double quietS() {
    return quietS;
  }

  /** NaN while it was never heard, so that no time is later than it. */
  double heardS() {
    return heardS;
  }

  boolean isReporting() {
    return !Double.isNaN(heardS) && quietS < goneAfterS;
  }

  Optional<PresenceChanged> news(Device device, double nowS, String model, boolean modelIsNew) {
    boolean changed = toldReporting != isReporting() || (toldReporting && modelIsNew);
    toldReporting = isReporting();
    return changed
        ? Optional.of(
            new PresenceChanged(toldReporting ? nowS : heardS, device, toldReporting, model))
        : Optional.empty();
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    out.writeDouble(quietS);
    out.writeDouble(heardS);
    out.writeBoolean(toldReporting);
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    quietS = in.readDouble();
    heardS = in.readDouble();
    toldReporting = in.readBoolean();
  }
}
