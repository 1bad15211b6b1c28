package dev.forktrail.engine.health;

import dev.forktrail.engine.event.PassJudged;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.engine.site.Gate;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One gate: whether it reports the passes that tracks and photocells see. */
final class GateWatch implements Snapshotted {
  private static final int UNREAD_IN_A_ROW = 3;
  private static final int INVENTED_IN_A_ROW = 5;

  /** A pass is read for about this long before and after the doorway. */
  private static final double PASS_S = 10;

  /** A track and the photocells tell of the same missed pass; two passes are further apart. */
  private static final double SAME_PASS_S = 5;

  private double readS = Double.NEGATIVE_INFINITY;
  private double crossedS = Double.NEGATIVE_INFINITY;
  private double cutOffS = Double.NEGATIVE_INFINITY;
  private double deafS = Double.NEGATIVE_INFINITY;
  private double firstUnreadS;
  private double lastUnreadS = Double.NEGATIVE_INFINITY;
  private int unread;
  private int invented;

  void hear(Gate gate, List<Observation> observations, double nowS) {
    for (Observation observation : observations) {
      if (observation instanceof TagRead read
          && (read.antenna() == 0
              || gate.antennas().stream().anyMatch(each -> each.port() == read.antenna()))) {
        readS = nowS;
        return;
      }
    }
  }

  void crossed(double timeS) {
    crossedS = Math.max(crossedS, timeS);
    unread = 0;
  }

  /** Passes during an outage are the reader's or the antenna's problem, and no second one. */
  void passedUnread(double timeS) {
    if (timeS > crossedS && timeS > cutOffS + PASS_S && timeS > lastUnreadS + SAME_PASS_S) {
      firstUnreadS = unread == 0 ? timeS : firstUnreadS;
      lastUnreadS = timeS;
      unread++;
    }
  }

  void judged(PassJudged pass) {
    switch (pass.outcome()) {
      case MISSED -> passedUnread(pass.timeS());
      case INVENTED -> invented++;
      case RIGHT, REVERSED, UNCERTAIN -> invented = 0;
    }
  }

  void cutOffUntil(double timeS) {
    cutOffS = Math.max(cutOffS, timeS);
  }

  /** Whether loads may have gone through unseen, for a known cause, at this time or later. */
  boolean wasBlindSince(double timeS) {
    return Math.max(cutOffS, deafS) + PASS_S >= timeS;
  }

  void look(Gate gate, @Nullable ReaderWatch reader, double nowS, List<Symptom> symptoms) {
    Device device = Device.gate(gate.id());
    if (reader == null) {
      symptoms.add(
          new Symptom(device, Trouble.NOT_COMMISSIONED, "It is on the plan, but has no reader"));
    }
    if (reader == null
        || reader.isDown()
        || gate.antennas().stream().anyMatch(each -> reader.lacks(each.port()))) {
      cutOffUntil(nowS);
    }
    if (unread >= UNREAD_IN_A_ROW) {
      deafS = nowS;
      String passes = "The last " + unread + " passes gave no ";
      symptoms.add(
          readS < firstUnreadS - PASS_S
              ? new Symptom(device, Trouble.NO_TAGS, passes + "read")
              : new Symptom(device, Trouble.PASSES_UNREAD, passes + "crossing"));
    }
    if (invented >= INVENTED_IN_A_ROW) {
      symptoms.add(
          new Symptom(
              device,
              Trouble.BEAMS_DISAGREE,
              "The photocells saw none of the last " + invented + " crossings"));
    }
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    for (double timeS : new double[] {readS, crossedS, cutOffS, deafS, firstUnreadS, lastUnreadS}) {
      out.writeDouble(timeS);
    }
    out.writeInt(unread);
    out.writeInt(invented);
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    readS = in.readDouble();
    crossedS = in.readDouble();
    cutOffS = in.readDouble();
    deafS = in.readDouble();
    firstUnreadS = in.readDouble();
    lastUnreadS = in.readDouble();
    unread = in.readInt();
    invented = in.readInt();
  }

  /** For a gate that was set up anew: what it missed before says nothing about it now. */
  void forgive(double nowS) {
    unread = 0;
    invented = 0;
    lastUnreadS = Math.max(lastUnreadS, nowS);
  }
}
