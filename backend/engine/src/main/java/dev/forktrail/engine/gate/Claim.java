package dev.forktrail.engine.gate;

import dev.forktrail.engine.event.Action;
import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.journal.ObservationCodec;
import dev.forktrail.engine.observation.TagRead;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A gate's crossing, which a neighbour may have heard better. */
record Claim(Crossing crossing, double settledS) {
  /** Nothing gets through two doorways within this time. */
  private static final double SAME_PASS_S = 3;

  /** A read without RSSI counts as a weak one. */
  private static final double WEAK_DBM = -70;

  String gate() {
    return crossing.gate();
  }

  boolean concerns(String subject) {
    return subject.equals(crossing.forklift()) || crossing.tags().contains(subject);
  }

  boolean samePassAs(Claim other) {
    Crossing theirs = other.crossing;
    boolean together =
        Math.abs(crossing.timeS() - theirs.timeS()) < SAME_PASS_S
            || (crossing.startS() < theirs.endS() && theirs.startS() < crossing.endS());
    return together
        && ((theirs.forklift() != null && concerns(theirs.forklift()))
            || theirs.tags().stream().anyMatch(this::concerns));
  }

  /** The summed amplitude of the reads, which grows with both their number and their strength. */
  double loudness() {
    double sum = 0;
    for (TagRead read : crossing.reads()) {
      sum += StrictMath.pow(10, (Sighting.hasLevel(read) ? read.rssiDbm() : WEAK_DBM) / 20);
    }
    return sum;
  }

  /** This crossing, with what only the other claims to its pass have seen of the load. */
  Crossing overruling(List<Claim> contest) {
    TreeSet<String> tags = new TreeSet<>(crossing.tags());
    List<String> reasons = new ArrayList<>(crossing.reasons());
    String forklift = crossing.forklift();
    for (Claim other : contest) {
      if (!other.equals(this)) {
        reasons.add("Gate " + other.gate() + " heard this pass too, but less well");
        forklift = forklift == null ? other.crossing.forklift() : forklift;
        if (Objects.equals(forklift, other.crossing.forklift())) {
          tags.addAll(other.crossing.tags());
        }
      }
    }
    return with(forklift, List.copyOf(tags), reasons, crossing.reads());
  }

  Claim withoutEvidence() {
    return new Claim(with(crossing.forklift(), crossing.tags(), List.of(), List.of()), settledS);
  }

  private Crossing with(
      @Nullable String forklift, List<String> tags, List<String> reasons, List<TagRead> reads) {
    return new Crossing(
        crossing.timeS(),
        crossing.startS(),
        crossing.endS(),
        crossing.gate(),
        forklift,
        tags,
        crossing.action(),
        crossing.confidence(),
        crossing.speedMps(),
        reasons,
        reads);
  }

  void writeTo(DataOutput out) throws IOException {
    out.writeDouble(crossing.timeS());
    out.writeDouble(crossing.startS());
    out.writeDouble(crossing.endS());
    out.writeUTF(crossing.gate());
    write(crossing.forklift() == null ? List.of() : List.of(crossing.forklift()), out);
    write(crossing.tags(), out);
    out.writeUTF(crossing.action().name());
    out.writeDouble(crossing.confidence());
    out.writeDouble(crossing.speedMps());
    write(crossing.reasons(), out);
    ObservationCodec.write(crossing.reads(), out);
    out.writeDouble(settledS);
  }

  static Claim readFrom(DataInput in) throws IOException {
    return new Claim(
        new Crossing(
            in.readDouble(),
            in.readDouble(),
            in.readDouble(),
            in.readUTF(),
            texts(in).stream().findFirst().orElse(null),
            texts(in),
            Action.valueOf(in.readUTF()),
            in.readDouble(),
            in.readDouble(),
            texts(in),
            ObservationCodec.readTagReads(in)),
        in.readDouble());
  }

  private static void write(List<String> texts, DataOutput out) throws IOException {
    out.writeInt(texts.size());
    for (String text : texts) {
      out.writeUTF(text);
    }
  }

  private static List<String> texts(DataInput in) throws IOException {
    List<String> texts = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      texts.add(in.readUTF());
    }
    return texts;
  }
}
