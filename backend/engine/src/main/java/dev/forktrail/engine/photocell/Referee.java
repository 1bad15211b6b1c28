package dev.forktrail.engine.photocell;

import dev.forktrail.engine.event.Action;
import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.event.PassJudged;
import dev.forktrail.engine.event.PassJudged.Outcome;
import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.observation.InputChange;
import dev.forktrail.engine.site.Photocells;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Pairs one gate's crossings with its beams' passages, by time alone, on its reader's stream. */
final class Referee implements Snapshotted {
  private static final double SAME_PASS_S = 5;

  /** A gate holds a pass open for up to two minutes while the forklift stands in its field. */
  private static final double VERDICT_WITHIN_S = 150;

  /** Beams that are broken for longer tell nothing about the passes meanwhile. */
  private static final double BLOCKED_AFTER_S = 300;

  private record Verdict(double timeS, Action action, boolean byForklift) {}

  final String reader;
  final Photocells wiring;
  private final String gate;
  private final List<Passage> passages = new ArrayList<>();
  private final List<Verdict> verdicts = new ArrayList<>();
  private Beams beams = new Beams();
  private String stream = "";

  /** Before this, the beams' changes are not all known. */
  private double watchedFromS;

  private double reachedS;

  Referee(String gate, String reader, Photocells wiring) {
    this.gate = gate;
    this.reader = reader;
    this.wiring = wiring;
  }

  List<PassJudged> take(ObservationBatch batch) {
    if (!batch.stream().equals(stream)) {
      stream = batch.stream();
      beams = new Beams();
      watchedFromS = batch.watermarkS();
      reachedS = batch.watermarkS();
    }
    batch.observations().stream()
        .filter(InputChange.class::isInstance)
        .map(InputChange.class::cast)
        .filter(
            input ->
                Double.isFinite(input.timeS())
                    && (input.port() == wiring.insidePort()
                        || input.port() == wiring.outsidePort()))
        .sorted(Comparator.comparingDouble(InputChange::timeS))
        .forEach(
            input ->
                beams
                    .change(
                        input.timeS(),
                        input.port() == wiring.insidePort(),
                        input.high() == wiring.blockedHigh())
                    .ifPresent(this::note));
    reachedS = Math.max(reachedS, batch.watermarkS());
    beams.advance(reachedS).ifPresent(this::note);

    return judge();
  }

  void expect(Crossing crossing) {
    if (crossing.gate().equals(gate)) {
      verdicts.add(new Verdict(crossing.timeS(), crossing.action(), crossing.forklift() != null));
    }
  }

  boolean isBlocked() {
    return reachedS - beams.busySinceS() > BLOCKED_AFTER_S;
  }

  private void note(Passage passage) {
    if (passage.endS() - passage.startS() > BLOCKED_AFTER_S) {
      watchedFromS = passage.endS();
    } else {
      passages.add(passage);
    }
  }

  private List<PassJudged> judge() {
    List<PassJudged> judged = new ArrayList<>();
    if (isBlocked()) {
      watchedFromS = reachedS;
    }
    double knownS = isBlocked() ? reachedS : Math.min(reachedS, beams.busySinceS());
    for (var waiting = verdicts.iterator(); waiting.hasNext(); ) {
      Verdict verdict = waiting.next();
      if (verdict.timeS + SAME_PASS_S < knownS) {
        waiting.remove();
        outcomeOf(verdict)
            .ifPresent(outcome -> judged.add(new PassJudged(verdict.timeS, gate, outcome)));
      }
    }
    while (!passages.isEmpty() && passages.get(0).endS() + VERDICT_WITHIN_S < knownS) {
      Passage old = passages.remove(0);
      if (old.wentThrough()) {
        judged.add(new PassJudged((old.startS() + old.endS()) / 2, gate, Outcome.MISSED));
      }
    }
    return judged;
  }

  private Optional<Outcome> outcomeOf(Verdict verdict) {
    List<Passage> near =
        passages.stream().filter(each -> each.gapS(verdict.timeS) <= SAME_PASS_S).toList();
    // A person's tags are no vehicle's pass, and must not take the place of one nearby.
    Optional<Passage> nearest =
        near.stream()
            .filter(
                each ->
                    each.wentThrough()
                        || (each.kind() == Passage.Kind.SMALL && !verdict.byForklift))
            .min(Comparator.comparingDouble(each -> each.gapS(verdict.timeS)));
    if (nearest.isEmpty()) {
      boolean watched = verdict.timeS - SAME_PASS_S > watchedFromS;
      return watched && verdict.action != Action.UNCERTAIN
          ? Optional.of(Outcome.INVENTED)
          : Optional.empty();
    }
    Passage passage = nearest.get();
    if (!passage.wentThrough()) {
      return Optional.empty();
    }
    passages.remove(passage);
    if (verdict.action == Action.UNCERTAIN) {
      return Optional.of(Outcome.UNCERTAIN);
    }
    return Optional.of(passage.went(verdict.action) ? Outcome.RIGHT : Outcome.REVERSED);
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    beams.writeTo(out);
    out.writeUTF(stream);
    out.writeDouble(watchedFromS);
    out.writeDouble(reachedS);
    out.writeInt(passages.size());
    for (Passage passage : passages) {
      passage.writeTo(out);
    }
    out.writeInt(verdicts.size());
    for (Verdict verdict : verdicts) {
      out.writeDouble(verdict.timeS);
      out.writeUTF(verdict.action.name());
      out.writeBoolean(verdict.byForklift);
    }
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    beams.readFrom(in);
    stream = in.readUTF();
    watchedFromS = in.readDouble();
    reachedS = in.readDouble();
    for (int left = in.readInt(); left > 0; left--) {
      passages.add(Passage.read(in));
    }
    for (int left = in.readInt(); left > 0; left--) {
      verdicts.add(new Verdict(in.readDouble(), Action.valueOf(in.readUTF()), in.readBoolean()));
    }
  }
}
