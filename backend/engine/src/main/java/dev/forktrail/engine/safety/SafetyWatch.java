package dev.forktrail.engine.safety;

import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.NearMiss;
import dev.forktrail.engine.site.Forklift;
import dev.forktrail.engine.site.SafetySettings;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.snapshot.Snapshotted;
import dev.forktrail.engine.snapshot.Texts;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Finds a site's near misses; docs/safety.md explains the method. Two forklifts are compared at a
 * step when the later of their reports arrives, so a lagging phone changes no result.
 */
public final class SafetyWatch implements Snapshotted {
  private record Pair(String first, String second) {}

  /** An encounter is over once no conflict has been possible for so long. */
  private static final double QUIET_S = 4;

  private static final long QUIET_STEPS = Math.round(QUIET_S / Body.STEP_S);

  private static final double FASTEST_CLOSING_MPS = 10;

  private final Map<String, Forklift> forklifts = new HashMap<>();
  private final Map<String, Trail> trails = new TreeMap<>();
  private final Map<Pair, Encounter> open =
      new TreeMap<>(Comparator.comparing(Pair::first).thenComparing(Pair::second));
  private SafetySettings settings = SafetySettings.USUAL;
  private Barriers barriers = new Barriers(SiteModel.EMPTY);
  private BodyIndex index = new BodyIndex(1);

  public void configure(SiteModel site) {
    settings = Objects.requireNonNullElse(site.safety(), SafetySettings.USUAL);
    barriers = new Barriers(site);
    forklifts.clear();
    site.forklifts().forEach(forklift -> forklifts.put(forklift.id(), forklift));
    trails.keySet().retainAll(forklifts.keySet());
    reindex();
  }

  /** Takes anything that was sensed, and returns the near misses that are over with it. */
  public List<NearMiss> see(Event event) {
    return event instanceof ForkliftPosition position ? see(position) : List.of();
  }

  /** Takes a live position, and returns the near misses that are over with it. */
  public List<NearMiss> see(ForkliftPosition position) {
    Forklift forklift = forklifts.get(position.forklift());
    if (forklift == null) {
      return List.of();
    }
    Trail trail = trails.computeIfAbsent(forklift.id(), unused -> new Trail());
    List<NearMiss> over = new ArrayList<>();
    for (Body body : trail.advance(forklift, position)) {
      List<Body> neighbours = index.near(body);
      trail.keep(body, index);
      for (Body other : neighbours) {
        boolean first = body.forklift().compareTo(other.forklift()) < 0;
        compare(first ? body : other, first ? other : body, over);
      }
    }
    return over;
  }

  /** Ends the encounters whose forklifts have parted, or have fallen silent. */
  public List<NearMiss> tick(double nowS) {
    List<NearMiss> over = new ArrayList<>();
    for (Pair pair : List.copyOf(open.keySet())) {
      double comparedS = Math.min(reportedS(pair.first), reportedS(pair.second));
      if (Math.max(comparedS, nowS - Trail.LONGEST_LAG_S) > encounter(pair).endS() + QUIET_S) {
        end(pair, over);
      }
    }
    return over;
  }

  private void compare(Body one, Body other, List<NearMiss> over) {
    var pair = new Pair(one.forklift(), other.forklift());
    Encounter known = open.get(pair);
    if (known != null && one.timeS() > known.endS() + QUIET_S) {
      end(pair, over);
    }

    double errorM = TrackError.LARGEST * TrackError.deviationM(one, other);
    List<Encroachment> crossed = new ArrayList<>();
    Encroachment.collect(trailOf(one), other, settings.encroachmentBelowS(), errorM, crossed);
    Encroachment.collect(trailOf(other), one, settings.encroachmentBelowS(), errorM, crossed);
    if (!crossed.isEmpty()
        || CollisionCourse.isPossible(one, other, settings.conflictBelowS(), errorM)) {
      if (!open.containsKey(pair)) {
        noteEarlierGaps(encounter(pair), one, other);
      }
      encounter(pair).possibleAt(one.timeS());
    }
    Encounter encounter = open.get(pair);
    if (encounter != null) {
      encounter.noteAcceleration(trailOf(one).accelerationMps2(one));
      encounter.noteAcceleration(trailOf(other).accelerationMps2(other));
      encounter.follow(one, other, crossed, barriers, settings.conflictBelowS());
    }
  }

  /** Where paths cross, the first has driven off by now, so they were closest a little earlier. */
  private void noteEarlierGaps(Encounter encounter, Body one, Body other) {
    for (Body earlier : trailOf(one).between(one.step() - QUIET_STEPS, one.step())) {
      Body then = trailOf(other).at(earlier.step());
      if (then != null) {
        encounter.noteGap(earlier, then);
      }
    }
  }

  private Encounter encounter(Pair pair) {
    return open.computeIfAbsent(pair, unused -> new Encounter());
  }

  private void end(Pair pair, List<NearMiss> over) {
    Objects.requireNonNull(open.remove(pair))
        .verdict(pair.first, pair.second, settings)
        .ifPresent(over::add);
  }

  private Trail trailOf(Body body) {
    return Objects.requireNonNull(trails.get(body.forklift()));
  }

  private double reportedS(String forklift) {
    Trail trail = trails.get(forklift);
    return trail == null ? Double.POSITIVE_INFINITY : trail.reportedS();
  }

  private void reindex() {
    double longestM = forklifts.values().stream().mapToDouble(Forklift::lengthM).max().orElse(0);
    double aheadS = Math.max(settings.conflictBelowS(), settings.encroachmentBelowS());
    index = new BodyIndex(FASTEST_CLOSING_MPS * aheadS + longestM);
    trails.values().forEach(trail -> trail.all().forEach(index::add));
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    Texts.write(List.copyOf(trails.keySet()), out);
    for (Trail trail : trails.values()) {
      trail.writeTo(out);
    }
    out.writeInt(open.size());
    for (Map.Entry<Pair, Encounter> entry : open.entrySet()) {
      out.writeUTF(entry.getKey().first);
      out.writeUTF(entry.getKey().second);
      entry.getValue().writeTo(out);
    }
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    trails.clear();
    for (String forklift : Texts.read(in)) {
      trails.put(forklift, Trail.read(forklift, in));
    }
    open.clear();
    for (int left = in.readInt(); left > 0; left--) {
      encounter(new Pair(in.readUTF(), in.readUTF())).readFrom(in);
    }
    reindex();
  }
}
