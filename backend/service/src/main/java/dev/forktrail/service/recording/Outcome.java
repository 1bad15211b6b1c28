package dev.forktrail.service.recording;

import dev.forktrail.engine.event.Action;
import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.NearMiss;
import dev.forktrail.engine.event.TrackHistory;
import dev.forktrail.service.storage.Times;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** What one engine found inside a stretch. */
final class Outcome {
  /** A crossing without its reads, which are most of its size. */
  record Pass(
      double timeS,
      String gate,
      @Nullable String forklift,
      Set<String> tags,
      Action action,
      double confidence) {}

  final List<Pass> passes = new ArrayList<>();
  final List<NearMiss> nearMisses = new ArrayList<>();
  final Map<String, SampledTrack> tracks = new TreeMap<>();
  private final Stretch stretch;

  Outcome(Stretch stretch) {
    this.stretch = stretch;
  }

  void note(Event event) {
    if (event instanceof TrackHistory history) {
      history.positions().forEach(this::note);
    } else if (!stretch.holds(event.timeS())) {
      return;
    } else if (event instanceof ForkliftPosition position) {
      tracks.computeIfAbsent(position.forklift(), unused -> emptyTrack()).put(position);
    } else if (event instanceof NearMiss nearMiss) {
      nearMisses.add(nearMiss);
    } else if (event instanceof Crossing it) {
      passes.add(
          new Pass(
              it.timeS(),
              it.gate(),
              it.forklift(),
              Set.copyOf(it.tags()),
              it.action(),
              it.confidence()));
    }
  }

  SampledTrack trackOf(String forklift) {
    SampledTrack track = tracks.get(forklift);
    return track == null ? emptyTrack() : track;
  }

  Comparison.Totals totals() {
    return new Comparison.Totals(
        count(Action.IN),
        count(Action.OUT),
        count(Action.UNCERTAIN),
        mean(passes.stream().mapToDouble(Pass::confidence)),
        nearMisses.size(),
        nearMisses.stream().filter(it -> it.severity() == NearMiss.Severity.SEVERE).count(),
        mean(tracks.values().stream().flatMapToDouble(SampledTrack::accuraciesM)));
  }

  static @Nullable Double mean(DoubleStream values) {
    OptionalDouble mean = values.average();
    return mean.isPresent() ? mean.getAsDouble() : null;
  }

  private long count(Action action) {
    return passes.stream().filter(pass -> pass.action() == action).count();
  }

  private SampledTrack emptyTrack() {
    return new SampledTrack(Times.seconds(stretch.from()), Times.seconds(stretch.to()));
  }
}
