package dev.forktrail.engine.health;

import dev.forktrail.engine.event.BatchesDropped;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.TrackState;
import dev.forktrail.engine.journal.DropReport;
import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.observation.MotionSample;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.Range;
import dev.forktrail.engine.observation.Scan;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One forklift's phone. Silence is a problem only with a sign that the forklift is at work. */
final class PhoneWatch implements Snapshotted {
  private static final double SILENT_AFTER_S = 60;
  private static final double OFF_SHIFT_AFTER_S = 1800;
  private static final double TAKEN_OFF_AFTER_S = 7 * 86_400;
  private static final double DRIVING_MPS = 0.7;
  private static final double LATE_BY_S = 10;
  private static final double LATE_FOR_S = 30;
  private static final double WITHOUT_FOR_S = 120;
  private static final double NEARBY_DBM = -70;

  /** A longer gap between batches is no time of reporting. */
  private static final double LONGEST_GAP_S = 20;

  final Pulse pulse = new Pulse(SILENT_AFTER_S);
  final Device device;
  private double workedS = Double.NEGATIVE_INFINITY;
  private double droveS = Double.NEGATIVE_INFINITY;
  private double newestS = Double.NEGATIVE_INFINITY;
  private double rangedS = Double.NEGATIVE_INFINITY;
  private double lateForS;
  private double noRangeForS;
  private double noMotionForS;
  private boolean driving;
  private boolean shouldRange;
  private String droppingPhone = "";
  private long droppedTotal;

  PhoneWatch(String forklift) {
    device = Device.phone(forklift);
  }

  void hear(ObservationBatch batch, Set<String> accessPoints, double nowS) {
    double stepS = pulse.isReporting() ? Math.min(pulse.quietS(), LONGEST_GAP_S) : 0;
    if (!pulse.isReporting()) {
      lateForS = 0;
      driving = false;
    }
    pulse.beat(nowS);
    newestS = Math.max(newestS, batch.watermarkS());
    lateForS = nowS - newestS > LATE_BY_S ? lateForS + stepS : 0;
    noRangeForS += stepS;
    noMotionForS += stepS;
    for (Observation observation : batch.observations()) {
      if (observation instanceof Range range && accessPoints.contains(range.bssid())) {
        rangedS = nowS;
        noRangeForS = 0;
        shouldRange = false;
      } else if (observation instanceof MotionSample) {
        noMotionForS = 0;
      } else if (observation instanceof Scan scan && scan.rssiDbm() > NEARBY_DBM) {
        shouldRange |= accessPoints.contains(scan.bssid());
      }
    }
  }

  /** A report comes again if the server crashed before it noted having made it. */
  Optional<BatchesDropped> take(DropReport report) {
    long known = report.phone().equals(droppingPhone) ? droppedTotal : 0;
    if (report.total() <= known) {
      return Optional.empty();
    }
    droppingPhone = report.phone();
    droppedTotal = report.total();
    long batches = Math.min(report.batches(), report.total() - known);
    return Optional.of(
        new BatchesDropped(report.timeS(), report.forklift(), batches, report.total()));
  }

  void located(ForkliftPosition position) {
    if (position.state() == TrackState.GOOD) {
      driving = Math.abs(position.speedMps()) > DRIVING_MPS;
      droveS = driving ? position.timeS() : droveS;
    }
  }

  /** A gate or its forks saw the forklift at work. */
  void worked(double timeS) {
    workedS = Math.max(workedS, timeS);
  }

  /** Whether the forklift worked within so many seconds, and is not off shift since. */
  boolean wasAtWork(double nowS, double withinS) {
    return nowS - Math.max(workedS, droveS) < Math.min(withinS, OFF_SHIFT_AFTER_S);
  }

  void addSymptoms(boolean siteHasAccessPoints, double nowS, List<Symptom> symptoms) {
    if (!pulse.isReporting()) {
      addSilence(nowS, symptoms);
      return;
    }
    if (lateForS >= LATE_FOR_S) {
      symptoms.add(
          new Symptom(
              device, Trouble.PHONE_LATE, "Its newest data is more than 10 s old when it arrives"));
    }
    // A forklift that is parked out of coverage has no ranges either.
    boolean inCoverage = shouldRange || workedS > rangedS + WITHOUT_FOR_S;
    if (siteHasAccessPoints && inCoverage && noRangeForS >= WITHOUT_FOR_S) {
      symptoms.add(
          new Symptom(
              device,
              Trouble.NO_FTM,
              "It reports, but with no range to an access point of this site"));
    }
    if (noMotionForS >= WITHOUT_FOR_S) {
      symptoms.add(
          new Symptom(
              device, Trouble.NO_MOTION, "It reports, but without accelerometer or gyroscope"));
    }
  }

  private void addSilence(double nowS, List<Symptom> symptoms) {
    double heardS = pulse.heardS();
    if (workedS > heardS + SILENT_AFTER_S
        && nowS - workedS < OFF_SHIFT_AFTER_S
        && workedS - heardS < TAKEN_OFF_AFTER_S) {
      symptoms.add(
          new Symptom(
              device,
              Trouble.PHONE_SILENT,
              "Its forklift has passed a gate or handled a load since the last upload"));
    } else if (driving && nowS - heardS < OFF_SHIFT_AFTER_S) {
      symptoms.add(
          new Symptom(
              device, Trouble.PHONE_SILENT, "Its uploads stopped while the forklift was driving"));
    }
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    pulse.writeTo(out);
    for (double seconds :
        new double[] {workedS, droveS, newestS, rangedS, lateForS, noRangeForS, noMotionForS}) {
      out.writeDouble(seconds);
    }
    out.writeBoolean(driving);
    out.writeBoolean(shouldRange);
    out.writeUTF(droppingPhone);
    out.writeLong(droppedTotal);
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    pulse.readFrom(in);
    workedS = in.readDouble();
    droveS = in.readDouble();
    newestS = in.readDouble();
    rangedS = in.readDouble();
    lateForS = in.readDouble();
    noRangeForS = in.readDouble();
    noMotionForS = in.readDouble();
    driving = in.readBoolean();
    shouldRange = in.readBoolean();
    droppingPhone = in.readUTF();
    droppedTotal = in.readLong();
  }
}
