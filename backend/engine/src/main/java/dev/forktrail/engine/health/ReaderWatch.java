package dev.forktrail.engine.health;

import dev.forktrail.engine.event.PresenceChanged;
import dev.forktrail.engine.journal.ReaderReport;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One reader: what its connection last reported, and whether its batches arrive. */
final class ReaderWatch implements Snapshotted {
  /** A connected reader gives a batch twice a second, also without tags. */
  private static final double BLIND_AFTER_S = 4;

  private static final double SILENT_AFTER_S = 10;

  final Pulse pulse = new Pulse(SILENT_AFTER_S);
  final Coverage coverage = new Coverage();
  private final Device device;
  private final List<Symptom> reported = new ArrayList<>();
  private String model = "";
  private boolean modelIsNew;

  /** Set at each tick before it is used, so in no snapshot. */
  private boolean awaited;

  ReaderWatch(String id) {
    device = Device.reader(id);
  }

  void take(ReaderReport report) {
    boolean down = report.symptoms().stream().anyMatch(ReaderWatch::isOutage);
    // A reader that is down cannot tell whether its antennas, clock or phase were mended.
    reported.removeIf(old -> !down || isOutage(old) || old.trouble() == Trouble.LOST_READS);
    report.symptoms().stream().filter(each -> !down || isOutage(each)).forEach(reported::add);
    if (!report.model().isEmpty() && !report.model().equals(model)) {
      model = report.model();
      modelIsNew = true;
    }
  }

  private static boolean isOutage(Symptom symptom) {
    return symptom.trouble().family() == Trouble.READER_SILENT;
  }

  /** While its data waits at an edge agent, its silence says nothing about it. */
  void setAwaited(boolean now) {
    awaited = now;
  }

  boolean isDown() {
    return !awaited && isQuiet();
  }

  boolean isQuiet() {
    return pulse.quietS() > BLIND_AFTER_S;
  }

  boolean lacks(int port) {
    Device antenna = Device.antenna(device.id(), port);
    return reported.stream().anyMatch(symptom -> symptom.device().equals(antenna));
  }

  /** A reported cause comes first, and so wins over mere silence. */
  void addSymptoms(List<Symptom> symptoms) {
    symptoms.addAll(reported);
    if (!awaited && pulse.quietS() > SILENT_AFTER_S) {
      symptoms.add(
          new Symptom(device, Trouble.READER_SILENT, "Neither reads nor keepalives arrive"));
    }
  }

  Optional<PresenceChanged> news(double nowS) {
    Optional<PresenceChanged> news = pulse.news(device, nowS, model, modelIsNew);
    modelIsNew = false;
    return news;
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    pulse.writeTo(out);
    coverage.writeTo(out);
    out.writeUTF(model);
    out.writeBoolean(modelIsNew);
    out.writeInt(reported.size());
    for (Symptom symptom : reported) {
      symptom.writeTo(out);
    }
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    pulse.readFrom(in);
    coverage.readFrom(in);
    model = in.readUTF();
    modelIsNew = in.readBoolean();
    for (int left = in.readInt(); left > 0; left--) {
      reported.add(Symptom.read(in));
    }
  }
}
