package dev.forktrail.engine.photocell;

import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Optional;

/** Reads passages from two beams: the first broken tells where from, the last cleared where to. */
final class Beams implements Snapshotted {
  /** Light gets through between a load and the mast, so a shorter gap ends nothing. */
  private static final double CLEAR_FOR_S = 0.5;

  /** A 2.5 m vehicle at 5 m/s breaks beams that are 1 m apart together for 0.3 s. */
  private static final double TOGETHER_S = 0.2;

  private boolean outsideBroken;
  private boolean insideBroken;
  private boolean cameFromInside;
  private boolean leftToInside;
  private double startS = Double.POSITIVE_INFINITY;
  private double changedS = Double.NEGATIVE_INFINITY;
  private double togetherS;

  /** Returns the passage before, if this change shows that it was over. */
  Optional<Passage> change(double timeS, boolean inside, boolean broken) {
    if (broken == (inside ? insideBroken : outsideBroken)) {
      return Optional.empty();
    }
    Optional<Passage> before = advance(timeS);
    if (startS == Double.POSITIVE_INFINITY) {
      startS = timeS;
      cameFromInside = inside;
      togetherS = 0;
    }
    if (outsideBroken && insideBroken) {
      togetherS += Math.max(0, timeS - changedS);
    }
    if (inside) {
      insideBroken = broken;
    } else {
      outsideBroken = broken;
    }
    leftToInside = inside;
    changedS = timeS;
    return before;
  }

  /** Ends the passage under way if both beams have been clear for long enough by this time. */
  Optional<Passage> advance(double timeS) {
    if (startS == Double.POSITIVE_INFINITY
        || outsideBroken
        || insideBroken
        || timeS - changedS < CLEAR_FOR_S) {
      return Optional.empty();
    }
    var passage = new Passage(startS, changedS, kind());
    startS = Double.POSITIVE_INFINITY;
    return Optional.of(passage);
  }

  private Passage.Kind kind() {
    if (togetherS < TOGETHER_S) {
      return Passage.Kind.SMALL;
    }
    if (cameFromInside == leftToInside) {
      return Passage.Kind.BACKED_OUT;
    }
    return leftToInside ? Passage.Kind.IN : Passage.Kind.OUT;
  }

  /** When the passage under way began; infinite without one. */
  double busySinceS() {
    return startS;
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    for (boolean flag : new boolean[] {outsideBroken, insideBroken, cameFromInside, leftToInside}) {
      out.writeBoolean(flag);
    }
    out.writeDouble(startS);
    out.writeDouble(changedS);
    out.writeDouble(togetherS);
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    outsideBroken = in.readBoolean();
    insideBroken = in.readBoolean();
    cameFromInside = in.readBoolean();
    leftToInside = in.readBoolean();
    startS = in.readDouble();
    changedS = in.readDouble();
    togetherS = in.readDouble();
  }
}
