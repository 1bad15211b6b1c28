package dev.forktrail.engine.handling;

import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.TrackHistory;
import dev.forktrail.engine.observation.LoadChange;
import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.engine.site.Forklift;
import dev.forktrail.engine.site.Gate;
import dev.forktrail.engine.site.OnboardReader;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Watches what a site's forklifts do with loads. It knows tags and tracks, but no stock. */
public final class FleetWatch implements Snapshotted {
  private record Watched(Forklift forklift, ForkWatch forks, GateWitness gates) {}

  private Map<String, Watched> fleet = new TreeMap<>();
  private Set<String> forkliftTags = Set.of();
  private List<Gate> gates = List.of();

  public void configure(SiteModel site) {
    Map<String, Watched> next = new TreeMap<>();
    for (Forklift forklift : site.forklifts()) {
      Watched known = fleet.get(forklift.id());
      next.put(
          forklift.id(),
          known == null
              ? new Watched(forklift, new ForkWatch(), new GateWitness())
              : new Watched(forklift, known.forks, known.gates));
    }
    fleet = next;
    forkliftTags =
        site.forklifts().stream()
            .flatMap(forklift -> forklift.tags().stream())
            .collect(Collectors.toSet());
    // Nobody expects a crossing from a gate that is only drawn.
    gates = site.gates().stream().filter(gate -> gate.reader() != null).toList();
  }

  /** Takes a position, a stretch of history or a crossing; other events mean nothing to it. */
  public List<Finding> see(Event event) {
    List<Finding> findings = new ArrayList<>();
    if (event instanceof ForkliftPosition position) {
      watched(position.forklift())
          .ifPresent(
              one -> {
                one.forks.track.add(position);
                GateWitness.departure(position, one.forks.track, gates).ifPresent(findings::add);
              });
    } else if (event instanceof Crossing crossing) {
      watched(crossing.forklift())
          .ifPresent(
              one -> one.gates.reported(crossing.gate(), crossing.startS(), crossing.endS()));
    } else if (event instanceof TrackHistory history) {
      watched(history.forklift())
          .ifPresent(
              one -> {
                one.forks.track.replace(history);
                findings.addAll(one.forks.refine(one.forklift));
                if (!one.forklift.tags().isEmpty()) {
                  findings.addAll(one.gates.check(history.forklift(), one.forks.track, gates));
                }
              });
    }
    return findings;
  }

  /** Takes a batch of a forklift's own reader, without reference tags. */
  public List<Handling> hear(Forklift forklift, List<TagRead> reads, double watermarkS) {
    OnboardReader reader = Objects.requireNonNull(forklift.reader());
    List<TagRead> atTheForks =
        reads.stream()
            .filter(
                read ->
                    read.antenna() == 0
                        ? reader.floorPorts().isEmpty()
                        : reader.forkPorts().contains(read.antenna()))
            .filter(read -> Double.isFinite(read.timeS()) && !forkliftTags.contains(read.epc()))
            .sorted(Comparator.comparingDouble(TagRead::timeS))
            .toList();
    return watched(forklift.id())
        .map(one -> one.forks.hear(forklift, atTheForks, watermarkS))
        .orElse(List.of());
  }

  public Optional<Handling> told(String forkliftId, LoadChange change) {
    return watched(forkliftId).map(one -> one.forks.told(one.forklift, change));
  }

  /** Whether a pallet that was on a forklift is still there, though a gate did not read it. */
  public boolean stillHeld(Crossing crossing, @Nullable String epc) {
    return watched(crossing.forklift())
        .filter(one -> one.forks.stillHeld(epc, crossing.timeS()))
        .isPresent();
  }

  private Optional<Watched> watched(@Nullable String forkliftId) {
    return Optional.ofNullable(forkliftId).map(fleet::get);
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    for (Watched one : fleet.values()) {
      one.forks.writeTo(out);
      one.gates.writeTo(out);
    }
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    for (Watched one : fleet.values()) {
      one.forks.readFrom(in);
      one.gates.readFrom(in);
    }
  }
}
