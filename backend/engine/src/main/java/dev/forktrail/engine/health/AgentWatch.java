package dev.forktrail.engine.health;

import dev.forktrail.engine.journal.AgentPulse;
import dev.forktrail.engine.journal.HealthNote;
import dev.forktrail.engine.journal.ReaderReport;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;

/** How far the data of a site's edge agent has come. */
final class AgentWatch implements Snapshotted {
  private static final double LATE_AFTER_S = 3;
  private static final double SILENT_AFTER_S = 10;

  /** NaN while the server itself has the readers. */
  private double pulseS = Double.NaN;

  void take(HealthNote note) {
    if (note instanceof AgentPulse pulse) {
      pulseS = exists() ? Math.max(pulseS, pulse.timeS()) : pulse.timeS();
    } else if (note instanceof ReaderReport && note.serial() == null) {
      pulseS = Double.NaN;
    }
  }

  boolean exists() {
    return !Double.isNaN(pulseS);
  }

  /** Negative infinity without an agent. */
  double lastPulseS() {
    return exists() ? pulseS : Double.NEGATIVE_INFINITY;
  }

  boolean isLate(double nowS) {
    return nowS - pulseS > LATE_AFTER_S;
  }

  void addSymptoms(double nowS, List<Symptom> symptoms) {
    if (nowS - pulseS > SILENT_AFTER_S) {
      symptoms.add(
          new Symptom(Device.AGENT, Trouble.AGENT_SILENT, "Nothing recent has come from it"));
    }
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    out.writeDouble(pulseS);
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    pulseS = in.readDouble();
  }
}
