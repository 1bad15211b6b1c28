package dev.forktrail.engine.health;

import dev.forktrail.engine.event.ReaderGap;
import dev.forktrail.engine.event.ReaderGap.Cause;
import dev.forktrail.engine.journal.Interruption;
import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How far one reader's data is whole. A new connection or a missing batch shows a gap. */
final class Coverage implements Snapshotted {
  /** A watermark trails its batch's newest read by this much. */
  private static final double WATERMARK_LAG_S = 0.25;

  /** A reader that was quiet for longer before an interruption had been lost already. */
  private static final double HEARD_WITHIN_S = 10;

  private String stream = "";
  private long sequence;
  private double wholeToS = Double.NaN;
  private boolean forgotten;
  private @Nullable Cause announced;

  /** Negative infinity while it was never heard. */
  double wholeToS() {
    return Double.isNaN(wholeToS) ? Double.NEGATIVE_INFINITY : wholeToS;
  }

  /** For an engine without a snapshot, whose reader was in service before. */
  void forget() {
    forgotten = true;
  }

  /** The server's own start, from which a gap was guessed, means nothing behind an edge agent. */
  void dropGuess() {
    if (stream.isEmpty()) {
      wholeToS = Double.NaN;
      announced = null;
    }
  }

  /** {@code newestS} is the site's latest time before the interruption. */
  void interrupt(Interruption interruption, double newestS) {
    if (Double.isNaN(wholeToS) && forgotten) {
      wholeToS = interruption.timeS() - WATERMARK_LAG_S;
      announced = interruption.cause();
    } else if (announced == null && !Double.isNaN(wholeToS)) {
      announced =
          newestS - wholeToS <= HEARD_WITHIN_S ? interruption.cause() : Cause.CONNECTION_LOST;
    }
  }

  Optional<ReaderGap> hear(ObservationBatch batch) {
    boolean sameStream = batch.stream().equals(stream);
    if (sameStream && batch.sequence() <= sequence) {
      return Optional.empty();
    }
    Optional<ReaderGap> gap = Optional.empty();
    if (!Double.isNaN(wholeToS) && !(sameStream && batch.sequence() == sequence + 1)) {
      Cause evident = sameStream ? Cause.UNKNOWN : Cause.CONNECTION_LOST;
      double toS =
          batch.observations().stream()
              .mapToDouble(Observation::timeS)
              .reduce(Math.max(wholeToS, batch.watermarkS() + WATERMARK_LAG_S), Math::max);
      Cause cause = announced == null ? evident : announced;
      gap = Optional.of(new ReaderGap(batch.source().id(), wholeToS, toS, cause));
    }
    stream = batch.stream();
    sequence = batch.sequence();
    // A connection's first batch can come before anything has given it a watermark.
    if (batch.watermarkS() > Math.max(0, wholeToS())) {
      wholeToS = batch.watermarkS();
    }
    announced = null;
    return gap;
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    out.writeUTF(stream);
    out.writeLong(sequence);
    out.writeDouble(wholeToS);
    out.writeBoolean(forgotten);
    out.writeUTF(announced == null ? "" : announced.name());
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    stream = in.readUTF();
    sequence = in.readLong();
    wholeToS = in.readDouble();
    forgotten = in.readBoolean();
    String cause = in.readUTF();
    announced = cause.isEmpty() ? null : Cause.valueOf(cause);
  }
}
