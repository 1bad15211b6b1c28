package dev.forktrail.engine.reference;

import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** One forklift's unbroken run of reads of one reference tag. */
final class Sighting implements Snapshotted {
  /** A tag that is unheard for so long has been passed. */
  private static final double PASSED_AFTER_S = 0.4;

  /** A forklift that lingers gets its fix once the level has not risen for so long. */
  private static final double PEAK_STANDS_S = 1;

  /** A shorter silence is a fade, and what follows is the same sighting. */
  private static final double OVER_AFTER_S = 3;

  private double peakDbm = Double.NaN;
  private double peakFromS;
  private double peakToS;
  private double lastS = Double.NEGATIVE_INFINITY;
  private boolean reported;

  void add(TagRead read) {
    double levelDbm = Double.isNaN(read.rssiDbm()) ? Double.NEGATIVE_INFINITY : read.rssiDbm();
    if (Double.isNaN(peakDbm) || levelDbm > peakDbm) {
      peakDbm = levelDbm;
      peakFromS = read.timeS();
      peakToS = read.timeS();
    } else if (levelDbm == peakDbm) {
      peakToS = Math.max(peakToS, read.timeS());
    }
    lastS = Math.max(lastS, read.timeS());
  }

  /** True once: when no nearer approach is to be expected. */
  boolean becomesDue(double nowS) {
    boolean due =
        !reported && (nowS - lastS >= PASSED_AFTER_S || nowS - peakFromS >= PEAK_STANDS_S);
    reported |= due;
    return due;
  }

  boolean isOver(double nowS) {
    return nowS - lastS >= OVER_AFTER_S;
  }

  /** Levels come in steps, so the top is often flat: this is its middle. */
  double peakS() {
    return (peakFromS + peakToS) / 2;
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    for (double number : new double[] {peakDbm, peakFromS, peakToS, lastS}) {
      out.writeDouble(number);
    }
    out.writeBoolean(reported);
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    peakDbm = in.readDouble();
    peakFromS = in.readDouble();
    peakToS = in.readDouble();
    lastS = in.readDouble();
    reported = in.readBoolean();
  }
}
