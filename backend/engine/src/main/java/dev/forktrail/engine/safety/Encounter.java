package dev.forktrail.engine.safety;

import dev.forktrail.engine.event.NearMiss;
import dev.forktrail.engine.site.SafetySettings;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * What two forklifts have done since a conflict first became possible. A track's error lasts for
 * seconds, so the whole encounter is judged once for each error that the tracks may have.
 */
final class Encounter implements Snapshotted {
  /** A driver who changes velocity faster than this is dodging something. */
  private static final double EVASIVE_MPS2 = 1.3;

  /** With no dodging to bear it out, a record is severe only if this share of accounts are. */
  private static final double CAUTIOUS_SHARE = 0.95;

  private final List<Account> accounts =
      TrackError.ALL.stream().map(unused -> new Account()).toList();
  private double endS = Double.NEGATIVE_INFINITY;
  private double gapM = Double.POSITIVE_INFINITY;
  private boolean evaded;

  /** The last moment at which a conflict was possible. */
  double endS() {
    return endS;
  }

  void possibleAt(double timeS) {
    endS = Math.max(endS, timeS);
  }

  void noteAcceleration(double mps2) {
    evaded |= mps2 > EVASIVE_MPS2;
  }

  void noteGap(Body one, Body other) {
    if (-one.overlapM(other) < gapM) {
      gapM = Math.min(gapM, one.gapM(other));
    }
  }

  void follow(Body one, Body other, List<Encroachment> crossed, Barriers barriers, double limitS) {
    noteGap(one, other);
    double deviationM = TrackError.deviationM(one, other);
    List<Encroachment> open =
        crossed.stream().filter(each -> !barriers.keepApart(each.one(), each.other(), 0)).toList();
    for (int i = 0; i < accounts.size(); i++) {
      TrackError error = TrackError.ALL.get(i);
      Account account = accounts.get(i);
      Body shifted = error.shift(other, deviationM);
      account.overlapped(one.overlapM(shifted));
      Conflict course = CollisionCourse.of(one, shifted, limitS);
      if (course != null && !barriers.keepApart(one, other, course.marginS())) {
        account.onCourse(course);
      }
      for (Encroachment each : open) {
        if (each.one().overlapM(error.shift(each.other(), deviationM)) > 0) {
          account.encroached(each.conflict());
        }
      }
    }
  }

  /** The probability is the share of accounts with a conflict, weighed by their plausibility. */
  Optional<NearMiss> verdict(String forklift, String otherForklift, SafetySettings settings) {
    List<Account> conflicts = accounts.stream().filter(each -> each.worst() != null).toList();
    double probability = weight(conflicts) / weight(accounts);
    if (probability < settings.reportedFrom()) {
      return Optional.empty();
    }
    Account median = ranked(conflicts, 0.5);
    boolean doubtful = !evaded && median.timeToCollisionS() < settings.severeBelowS();
    Account told = doubtful ? ranked(conflicts, CAUTIOUS_SHARE) : median;
    Conflict worst = Objects.requireNonNull(told.worst());
    boolean severe = told.timeToCollisionS() < settings.severeBelowS();
    return Optional.of(
        new NearMiss(
            worst.timeS(),
            Math.min(told.startS, median.startS),
            Math.max(told.endS, median.endS),
            forklift,
            otherForklift,
            worst.place().x(),
            worst.place().y(),
            worst.kind(),
            severe ? NearMiss.Severity.SEVERE : NearMiss.Severity.CONFLICT,
            told.course() == null ? Double.NaN : told.timeToCollisionS(),
            told.encroachment == null ? Double.NaN : told.encroachment.marginS(),
            gapM,
            worst.closingSpeedMps(),
            probability));
  }

  /** The account that this share of them, by weight, is at least as bad as. */
  private static Account ranked(List<Account> conflicts, double share) {
    Comparator<Account> worstFirst =
        Comparator.comparingDouble(Account::timeToCollisionS)
            .thenComparingDouble(each -> Objects.requireNonNull(each.worst()).marginS());
    List<Account> sorted = conflicts.stream().sorted(worstFirst).toList();
    double left = weight(sorted) * share;
    int middle = 0;
    for (; left > sorted.get(middle).plausibility(); middle++) {
      left -= sorted.get(middle).plausibility();
    }
    return sorted.get(middle);
  }

  private static double weight(List<Account> some) {
    return some.stream().mapToDouble(Account::plausibility).sum();
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    out.writeDouble(endS);
    out.writeDouble(gapM);
    out.writeBoolean(evaded);
    for (Account account : accounts) {
      account.writeTo(out);
    }
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    endS = in.readDouble();
    gapM = in.readDouble();
    evaded = in.readBoolean();
    for (Account account : accounts) {
      account.readFrom(in);
    }
  }
}
