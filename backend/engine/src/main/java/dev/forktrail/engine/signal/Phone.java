package dev.forktrail.engine.signal;

import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** All that is kept about one forklift's phone. */
final class Phone implements Snapshotted {
  final PhoneGain gain = new PhoneGain();
  SignalTrack track = new SignalTrack();
  double heightM;

  /** The end of the last batch. */
  double timeS = Double.NEGATIVE_INFINITY;

  /** When a good range track last put the phone outside the surveyed area. */
  double outsideSurveyS = Double.NEGATIVE_INFINITY;

  @Override
  public void writeTo(DataOutput out) throws IOException {
    gain.writeTo(out);
    track.writeTo(out);
    Snapshots.write(out, timeS, outsideSurveyS);
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    gain.readFrom(in);
    track.readFrom(in);
    timeS = in.readDouble();
    outsideSurveyS = in.readDouble();
  }
}
