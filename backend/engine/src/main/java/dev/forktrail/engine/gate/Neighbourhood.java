package dev.forktrail.engine.gate;

import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes one crossing of a pass that neighbouring gates both heard. */
final class Neighbourhood implements Snapshotted {
  /** So long does a crossing wait for a neighbour's reader that lags, or may be down. */
  private static final double LAG_S = 1.5;

  /** So long does it wait for a neighbour that has the same pass open. */
  private static final double OPEN_S = 12;

  /** These many told crossings are kept, to silence a neighbour that reports later still. */
  private static final int REMEMBERED = 500;

  private record Member(Doorway doorway, Feed feed) {}

  private final Map<String, Member> members = new HashMap<>();
  private final List<Claim> held = new ArrayList<>();
  private final List<Claim> told = new ArrayList<>();
  private final Map<String, List<String>> neighbours = new HashMap<>();

  void clearGates() {
    members.clear();
    neighbours.clear();
  }

  void addGate(String id, List<String> named, Doorway doorway, Feed feed) {
    members.put(id, new Member(doorway, feed));
    for (String other : named) {
      if (!other.equals(id)) {
        neighbours.computeIfAbsent(id, unused -> new ArrayList<>()).add(other);
        neighbours.computeIfAbsent(other, unused -> new ArrayList<>()).add(id);
      }
    }
  }

  void offer(List<Crossing> crossings, double nowS) {
    for (Crossing crossing : crossings) {
      Claim claim = new Claim(crossing, nowS);
      if (told.stream().noneMatch(earlier -> rivals(earlier, claim))) {
        held.add(claim);
      }
    }
  }

  /** Moves the crossings that no neighbour can still contest to the list. */
  void release(List<Crossing> crossings) {
    for (int i = 0; i < held.size(); i++) {
      Claim first = held.get(i);
      if (!waits(first)) {
        List<Claim> contest =
            held.stream().filter(other -> other.equals(first) || rivals(first, other)).toList();
        Claim best =
            contest.stream().max(Comparator.comparingDouble(Claim::loudness)).orElseThrow();
        held.removeAll(contest);
        crossings.add(best.overruling(contest));
        remember(best);
        i = -1;
      }
    }
  }

  private void remember(Claim claim) {
    if (neighbours.containsKey(claim.gate())) {
      told.add(claim.withoutEvidence());
      if (told.size() > REMEMBERED) {
        told.remove(0);
      }
    }
  }

  private boolean waits(Claim claim) {
    Member own = members.get(claim.gate());
    if (own == null) {
      return false;
    }
    double waitedS = Math.abs(own.feed.nowS() - claim.settledS());
    for (String id : neighbours.getOrDefault(claim.gate(), List.of())) {
      Member other = members.get(id);
      if (other != null
          && ((waitedS < LAG_S && other.feed.nowS() < claim.crossing().endS())
              || (waitedS < OPEN_S && other.doorway.follows(claim)))) {
        return true;
      }
    }
    return false;
  }

  private boolean rivals(Claim one, Claim other) {
    return neighbours.getOrDefault(one.gate(), List.of()).contains(other.gate())
        && one.samePassAs(other);
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    for (List<Claim> claims : List.of(held, told)) {
      out.writeInt(claims.size());
      for (Claim claim : claims) {
        claim.writeTo(out);
      }
    }
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    for (List<Claim> claims : List.of(held, told)) {
      for (int left = in.readInt(); left > 0; left--) {
        claims.add(Claim.readFrom(in));
      }
    }
  }
}
