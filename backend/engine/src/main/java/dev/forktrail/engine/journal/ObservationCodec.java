package dev.forktrail.engine.journal;

import dev.forktrail.engine.observation.AnchorRange;
import dev.forktrail.engine.observation.DetectorAlarm;
import dev.forktrail.engine.observation.InputChange;
import dev.forktrail.engine.observation.LoadChange;
import dev.forktrail.engine.observation.MotionSample;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.PositionFix;
import dev.forktrail.engine.observation.Range;
import dev.forktrail.engine.observation.Scan;
import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.engine.snapshot.Names;
import dev.forktrail.engine.snapshot.Texts;
import dev.forktrail.engine.snapshot.Varint;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The stored form of a list of observations. It is lossless, so that a replay sees the very numbers
 * that the first run saw. Each EPC or BSSID is spelled out once per list.
 */
public final class ObservationCodec {
  private static final int TAG_READ = 1;
  private static final int RANGE = 2;
  private static final int SCAN = 3;
  private static final int MOTION = 4;
  private static final int POSITION_FIX = 5;
  private static final int ANCHOR_RANGE = 6;
  private static final int LOAD_CHANGE = 7;
  private static final int DETECTOR_ALARM = 8;
  private static final int INPUT_CHANGE = 9;

  private ObservationCodec() {}

  public static void write(List<? extends Observation> observations, DataOutput out)
      throws IOException {
    var names = new Names();
    Varint.write(observations.size(), out);
    for (Observation observation : observations) {
      out.writeDouble(observation.timeS());
      if (observation instanceof TagRead read) {
        out.writeByte(TAG_READ);
        Varint.write(read.antenna(), out);
        names.write(read.epc(), out);
        writeNumbers(out, read.rssiDbm(), read.phaseRad(), read.frequencyMhz());
        Varint.write(read.channel(), out);
        Varint.write(read.seenCount(), out);
      } else if (observation instanceof Range range) {
        out.writeByte(RANGE);
        names.write(range.bssid(), out);
        writeNumbers(out, range.rangeM(), range.deviationM(), range.rssiDbm());
      } else if (observation instanceof Scan scan) {
        out.writeByte(SCAN);
        names.write(scan.bssid(), out);
        writeNumbers(out, scan.rssiDbm());
      } else if (observation instanceof MotionSample m) {
        out.writeByte(MOTION);
        writeNumbers(out, m.ax(), m.ay(), m.az(), m.gx(), m.gy(), m.gz());
      } else if (observation instanceof PositionFix fix) {
        out.writeByte(POSITION_FIX);
        writeNumbers(out, fix.x(), fix.y(), fix.deviationM());
      } else if (observation instanceof AnchorRange r) {
        out.writeByte(ANCHOR_RANGE);
        writeNumbers(out, r.x(), r.y(), r.heightM(), r.rangeM(), r.deviationM());
      } else if (observation instanceof LoadChange change) {
        out.writeByte(LOAD_CHANGE);
        out.writeBoolean(change.loaded());
        Texts.write(change.ssccs(), out);
      } else if (observation instanceof DetectorAlarm alarm) {
        out.writeByte(DETECTOR_ALARM);
        out.writeBoolean(alarm.severe());
        out.writeUTF(alarm.detail());
        writeNumbers(out, alarm.x(), alarm.y(), alarm.accuracyM(), alarm.speedMps());
      } else if (observation instanceof InputChange input) {
        out.writeByte(INPUT_CHANGE);
        Varint.write(input.port(), out);
        out.writeBoolean(input.high());
      } else {
        throw new IllegalArgumentException("No stored form for " + observation);
      }
    }
  }

  public static List<Observation> read(DataInput in) throws IOException {
    var names = new Names();
    List<Observation> observations = new ArrayList<>();
    for (int left = Varint.read(in); left > 0; left--) {
      double timeS = in.readDouble();
      int kind = in.readUnsignedByte();
      observations.add(
          switch (kind) {
            case TAG_READ ->
                new TagRead(
                    timeS,
                    Varint.read(in),
                    names.read(in),
                    in.readDouble(),
                    in.readDouble(),
                    in.readDouble(),
                    Varint.read(in),
                    Varint.read(in));
            case RANGE ->
                new Range(timeS, names.read(in), in.readDouble(), in.readDouble(), in.readDouble());
            case SCAN -> new Scan(timeS, names.read(in), in.readDouble());
            case MOTION ->
                new MotionSample(
                    timeS,
                    in.readDouble(),
                    in.readDouble(),
                    in.readDouble(),
                    in.readDouble(),
                    in.readDouble(),
                    in.readDouble());
            case POSITION_FIX ->
                new PositionFix(timeS, in.readDouble(), in.readDouble(), in.readDouble());
            case ANCHOR_RANGE ->
                new AnchorRange(
                    timeS,
                    in.readDouble(),
                    in.readDouble(),
                    in.readDouble(),
                    in.readDouble(),
                    in.readDouble());
            case LOAD_CHANGE -> new LoadChange(timeS, in.readBoolean(), Texts.read(in));
            case DETECTOR_ALARM ->
                new DetectorAlarm(
                    timeS,
                    in.readBoolean(),
                    in.readUTF(),
                    in.readDouble(),
                    in.readDouble(),
                    in.readDouble(),
                    in.readDouble());
            case INPUT_CHANGE -> new InputChange(timeS, Varint.read(in), in.readBoolean());
            default -> throw new IOException("Unknown kind of observation: " + kind);
          });
    }
    return observations;
  }

  /** Reads a list that was written with tag reads alone. */
  public static List<TagRead> readTagReads(DataInput in) throws IOException {
    return read(in).stream().map(TagRead.class::cast).toList();
  }

  private static void writeNumbers(DataOutput out, double... numbers) throws IOException {
    for (double number : numbers) {
      out.writeDouble(number);
    }
  }
}
