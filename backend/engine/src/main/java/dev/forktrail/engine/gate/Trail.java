package dev.forktrail.engine.gate;

import dev.forktrail.engine.event.Action;
import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The open pass of one subject at one gate. The reads are its state; all else is a cache that the
 * same reads always rebuild.
 */
final class Trail implements Snapshotted {
  /** Reads of one link that are closer than this add nothing. It also drops repeats. */
  private static final double LEAST_INTERVAL_S = 0.01;

  final Subject subject;
  private final Layout layout;
  private final List<TagRead> reads = new ArrayList<>();
  private double heardS = Double.NEGATIVE_INFINITY;
  private double closedS = Double.NEGATIVE_INFINITY;
  private boolean arrived = true;
  private Action settled = Action.UNCERTAIN;

  /** Since when it has stood in the doorway with its pass open; NaN while it moves. */
  double restingSinceS = Double.NaN;

  /** When it was last estimated while still heard. */
  double lookedS = Double.NEGATIVE_INFINITY;

  private @Nullable Progress progress;
  private @Nullable Stillness stillness;
  private @Nullable Trend trend;
  private @Nullable Answer answer;

  private record Answer(Estimate.Context context, double signLogOdds, Estimate estimate) {}

  private final class Progress {
    final TagRead[] latest = new TagRead[layout.linksOf(subject)];
    final List<Step> steps = new ArrayList<>();
    int readsTaken;
  }

  Trail(Subject subject, Layout layout) {
    this.subject = subject;
    this.layout = layout;
  }

  List<TagRead> reads() {
    return reads;
  }

  /** Whether its reads reach back to when it came out of silence. */
  boolean arrived() {
    return arrived;
  }

  double heardS() {
    return heardS;
  }

  double startS() {
    return reads.isEmpty() ? heardS : reads.get(0).timeS();
  }

  void add(TagRead read) {
    if (read.timeS() <= closedS) {
      return;
    }
    if (reads.isEmpty() && read.timeS() - heardS > Review.GONE_S) {
      arrived = true;
      settled = Action.UNCERTAIN;
    }
    int at = reads.size();
    while (at > 0 && reads.get(at - 1).timeS() > read.timeS()) {
      at--;
    }
    for (int i = at - 1; i >= 0 && read.timeS() - reads.get(i).timeS() < LEAST_INTERVAL_S; i--) {
      if (reads.get(i).antenna() == read.antenna() && reads.get(i).epc().equals(read.epc())) {
        return;
      }
    }
    if (progress != null
        && Step.indexOf(read.timeS()) <= progress.steps.get(progress.steps.size() - 1).index()) {
      progress = null;
    }
    if (stillness != null && at < stillness.readsTaken()) {
      stillness = null;
    }
    reads.add(at, read);
    changed();
    heardS = Math.max(heardS, read.timeS());
  }

  boolean overlaps(Trail other, double slackS) {
    return startS() < other.heardS + slackS && other.startS() < heardS + slackS;
  }

  boolean plainlyStill() {
    if (stillness == null) {
      stillness = new Stillness(subject, layout);
    }
    return stillness.shownBy(reads);
  }

  /** False if it cannot have crossed. A forklift always gets its estimate, which ends its pass. */
  boolean lively() {
    return !plainlyStill() && (subject.forklift() || trend().lively());
  }

  /** Whether the last seconds of its reads show no travel. */
  boolean stillFor(double seconds) {
    int from = reads.size();
    while (from > 0 && reads.get(from - 1).timeS() > heardS - seconds) {
      from--;
    }
    return new Stillness(subject, layout).shownBy(reads.subList(from, reads.size()));
  }

  /** Needs at least one read. */
  Trend trend() {
    if (trend == null) {
      trend = Trend.of(steps());
    }
    return trend;
  }

  /** Needs at least one read. */
  Estimate estimate(boolean left) {
    var context = new Estimate.Context(arrived, left, settled);
    double signLogOdds = layout.phaseSign.logOdds();
    if (answer == null || !answer.context.equals(context) || answer.signLogOdds != signLogOdds) {
      answer = new Answer(context, signLogOdds, new Estimator(this, layout, context).run());
    }
    return answer.estimate;
  }

  List<Step> steps() {
    return caughtUp().steps;
  }

  /** Ends the pass. Later reads begin the next one. */
  void close(Action direction) {
    reads.clear();
    shortened();
    closedS = heardS;
    restingSinceS = Double.NaN;
    settled = direction;
    arrived = direction == Action.OUT;
  }

  /** Forgets how the subject came to be where it is. */
  void forgetBefore(double timeS) {
    forget(Double.NEGATIVE_INFINITY, timeS);
    restingSinceS = Double.NaN;
    arrived = false;
  }

  void forget(double afterS, double beforeS) {
    if (reads.removeIf(read -> read.timeS() > afterS && read.timeS() < beforeS)) {
      shortened();
    }
  }

  /** Carries on what is known of the same subject under an earlier site model. */
  void inherit(Trail former) {
    heardS = former.heardS;
    lookedS = former.lookedS;
    closedS = former.closedS;
    arrived = former.arrived;
    settled = former.settled;
    restingSinceS = former.restingSinceS;
  }

  private void shortened() {
    changed();
    progress = null;
    stillness = null;
  }

  private void changed() {
    trend = null;
    answer = null;
  }

  private Progress caughtUp() {
    Progress done = progress == null ? new Progress() : progress;
    progress = done;
    while (done.readsTaken < reads.size()) {
      int from = done.readsTaken;
      long index = Step.indexOf(reads.get(from).timeS());
      while (done.readsTaken < reads.size()
          && Step.indexOf(reads.get(done.readsTaken).timeS()) == index) {
        done.readsTaken++;
      }
      Step step = Step.of(reads.subList(from, done.readsTaken), done.latest, subject, layout);
      done.steps.add(step);
    }
    return done;
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    PackedReads.write(reads, subject, out);
    out.writeDouble(heardS);
    out.writeDouble(closedS);
    out.writeDouble(lookedS);
    out.writeDouble(restingSinceS);
    out.writeBoolean(arrived);
    out.writeUTF(settled.name());
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    reads.addAll(PackedReads.read(subject, in));
    heardS = in.readDouble();
    closedS = in.readDouble();
    lookedS = in.readDouble();
    restingSinceS = in.readDouble();
    arrived = in.readBoolean();
    settled = Action.valueOf(in.readUTF());
  }
}
