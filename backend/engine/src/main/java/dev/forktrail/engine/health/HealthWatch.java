package dev.forktrail.engine.health;

import dev.forktrail.engine.event.AccessPointChanged;
import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.PassJudged;
import dev.forktrail.engine.event.ReaderGap;
import dev.forktrail.engine.handling.Finding;
import dev.forktrail.engine.handling.Handling;
import dev.forktrail.engine.handling.UnreadPass;
import dev.forktrail.engine.journal.AgentPulse;
import dev.forktrail.engine.journal.DropReport;
import dev.forktrail.engine.journal.HealthNote;
import dev.forktrail.engine.journal.Interruption;
import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.journal.ReaderReport;
import dev.forktrail.engine.journal.Source;
import dev.forktrail.engine.site.AccessPoint;
import dev.forktrail.engine.site.Forklift;
import dev.forktrail.engine.site.Gate;
import dev.forktrail.engine.site.Reader;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Watches all devices of a site, and looks at them on each tick of the clock. */
public final class HealthWatch implements Snapshotted {
  /** A longer gap between ticks is the server's own absence, for which no device is blamed. */
  private static final double LONGEST_STEP_S = 2;

  /** A forklift's reader is off whenever its forklift is. */
  private static final double RIDING_WITHIN_S = 10;

  private final Map<String, ReaderWatch> readers = new TreeMap<>();
  private final Map<String, GateWatch> gates = new TreeMap<>();
  private final Map<String, PhoneWatch> phones = new TreeMap<>();
  private final AccessPointWatch accessPoints = new AccessPointWatch();
  private final AgentWatch agent = new AgentWatch();
  private final ProblemBoard board = new ProblemBoard();
  private final List<Event> losses = new ArrayList<>();
  private SiteModel site = SiteModel.EMPTY;
  private Set<String> bssids = Set.of();
  private Map<String, String> carriers = Map.of();
  private double nowS;

  public void configure(SiteModel model) {
    keep(
        readers,
        model.readers().stream().map(Reader::id).filter(id -> !model.antennaPorts(id).isEmpty()),
        ReaderWatch::new);
    keep(gates, model.gates().stream().map(Gate::id), id -> new GateWatch());
    keep(phones, model.forklifts().stream().map(Forklift::id), PhoneWatch::new);
    for (Gate before : site.gates()) {
      if (!model.gates().contains(before)
          || !readerOf(before, model).equals(readerOf(before, site))) {
        find(gates, before.id()).ifPresent(gate -> gate.forgive(nowS));
      }
    }
    accessPoints.reconfigure(site.accessPoints(), model.accessPoints());
    bssids = model.accessPoints().stream().map(AccessPoint::bssid).collect(Collectors.toSet());
    carriers = new TreeMap<>();
    for (Forklift forklift : model.forklifts()) {
      if (forklift.reader() != null) {
        carriers.put(forklift.reader().id(), forklift.id());
      }
    }
    site = model;
  }

  public void hear(ObservationBatch batch) {
    String id = batch.source().id();
    double arrivedS = Math.max(nowS, batch.watermarkS());
    if (batch.source().kind() == Source.Kind.PHONE) {
      find(phones, id).ifPresent(phone -> phone.hear(batch, bssids, arrivedS));
    } else if (batch.source().kind() == Source.Kind.READER) {
      find(readers, id).ifPresent(reader -> reader.pulse.beat(arrivedS));
      Optional<ReaderGap> gap = find(readers, id).flatMap(reader -> reader.coverage.hear(batch));
      gap.ifPresent(this::note);
      for (Gate gate : site.gates()) {
        if (id.equals(gate.reader())) {
          find(gates, gate.id())
              .ifPresent(watch -> watch.hear(gate, batch.observations(), arrivedS));
        }
      }
    }
  }

  private void note(ReaderGap gap) {
    losses.add(gap);
    for (Gate gate : site.gates()) {
      if (gap.reader().equals(gate.reader())) {
        find(gates, gate.id()).ifPresent(watch -> watch.cutOffUntil(gap.toS()));
      }
    }
  }

  public void take(HealthNote note) {
    if (note instanceof AgentPulse && !agent.exists()) {
      readers.values().forEach(reader -> reader.coverage.dropGuess());
    }
    agent.take(note);
    if (note instanceof ReaderReport report) {
      find(readers, report.reader()).ifPresent(reader -> reader.take(report));
    } else if (note instanceof Interruption interruption
        && (note.serial() != null || !agent.exists())) {
      // An agent's note may come long after, while the ticks have gone on.
      double newestS =
          readers.values().stream()
              .mapToDouble(reader -> reader.coverage.wholeToS())
              .reduce(interruption.serial() == null ? nowS : agent.lastPulseS(), Math::max);
      readers.values().forEach(reader -> reader.coverage.interrupt(interruption, newestS));
    } else if (note instanceof DropReport report) {
      find(phones, report.forklift()).flatMap(phone -> phone.take(report)).ifPresent(losses::add);
    }
  }

  /** Whether the readers' data waits at an edge agent, and can be expected to come. */
  public boolean readsAreLate(double timeS) {
    return !readers.isEmpty() && agent.isLate(timeS);
  }

  /** The same as of the last tick. */
  public boolean readsAreLate() {
    return readsAreLate(nowS);
  }

  public boolean hearsPhoneOf(String forklift) {
    return find(phones, forklift).filter(phone -> phone.pulse.isReporting()).isPresent();
  }

  /** The lost data that the last entry revealed. Asked after each entry, so in no snapshot. */
  public List<Event> losses() {
    List<Event> revealed = List.copyOf(losses);
    losses.clear();
    return revealed;
  }

  public void see(Event event) {
    if (event instanceof ForkliftPosition position) {
      find(phones, position.forklift()).ifPresent(phone -> phone.located(position));
    } else if (event instanceof Crossing crossing) {
      find(gates, crossing.gate()).ifPresent(gate -> gate.crossed(crossing.timeS()));
      find(phones, crossing.forklift()).ifPresent(phone -> phone.worked(crossing.timeS()));
    } else if (event instanceof PassJudged pass) {
      find(gates, pass.gate()).ifPresent(gate -> gate.judged(pass));
    } else if (event instanceof AccessPointChanged change) {
      accessPoints.see(change);
    }
  }

  public void found(Finding finding) {
    if (finding instanceof UnreadPass pass) {
      find(gates, pass.gate()).ifPresent(gate -> gate.passedUnread(pass.timeS()));
    } else if (finding instanceof Handling handling) {
      find(phones, handling.forklift()).ifPresent(phone -> phone.worked(handling.timeS()));
    }
  }

  /** Whether a gate was out of order at this time or later. */
  public boolean wasBlindSince(String gate, double timeS) {
    return find(gates, gate).filter(watch -> watch.wasBlindSince(timeS)).isPresent();
  }

  /** {@code others} are the symptoms that other parts of the engine see. */
  public List<Event> tick(double timeS, List<Symptom> others) {
    double stepS = Math.max(0, Math.min(timeS - nowS, LONGEST_STEP_S));
    nowS = timeS;
    List<Event> events = new ArrayList<>();
    List<Symptom> symptoms = new ArrayList<>(others);
    for (PhoneWatch phone : phones.values()) {
      phone.pulse.age(stepS);
      phone.addSymptoms(!bssids.isEmpty(), timeS, symptoms);
      phone.pulse.news(phone.device, timeS, "", false).ifPresent(events::add);
    }
    readers.forEach(
        (id, reader) -> {
          reader.pulse.age(stepS);
          reader.setAwaited(readsAreLate());
          if (!reader.isQuiet() || !isOffWithItsForklift(id, reader)) {
            reader.addSymptoms(symptoms);
          }
          reader.news(timeS).ifPresent(events::add);
        });
    for (Gate gate : site.gates()) {
      ReaderWatch reader = find(readers, gate.reader()).orElse(null);
      find(gates, gate.id()).ifPresent(watch -> watch.look(gate, reader, timeS, symptoms));
    }
    accessPoints.addSymptoms(symptoms);
    if (readsAreLate()) {
      agent.addSymptoms(timeS, symptoms);
    }
    events.addAll(board.look(timeS, stepS, symptoms));
    return events;
  }

  /** A phone may stay on in a parked forklift, so only driving shows that the power is on. */
  private boolean isOffWithItsForklift(String readerId, ReaderWatch reader) {
    return find(phones, carriers.get(readerId))
        .filter(phone -> !phone.wasAtWork(nowS, reader.pulse.quietS() - RIDING_WITHIN_S))
        .isPresent();
  }

  /** For an engine without a snapshot: takes over the problems that are saved as open. */
  public void resume(List<HealthProblem> open, boolean trackerRemembers) {
    readers.values().forEach(reader -> reader.coverage.forget());
    for (HealthProblem problem : open) {
      board.resume(problem);
      if (trackerRemembers
          && problem.symptom().device().kind() == Device.Kind.ACCESS_POINT
          && bssids.contains(problem.symptom().device().id())) {
        accessPoints.complain(problem.symptom());
      }
    }
  }

  private static Optional<Reader> readerOf(Gate gate, SiteModel model) {
    return Optional.ofNullable(gate.reader()).flatMap(model::reader);
  }

  private static <T> void keep(
      Map<String, T> watches, Stream<String> ids, Function<String, T> fresh) {
    Set<String> wanted = ids.collect(Collectors.toSet());
    watches.keySet().retainAll(wanted);
    wanted.forEach(id -> watches.computeIfAbsent(id, fresh));
  }

  private static <T> Optional<T> find(Map<String, T> watches, @Nullable String id) {
    return Optional.ofNullable(id).map(watches::get);
  }

  private List<Snapshotted> parts() {
    List<Snapshotted> parts = new ArrayList<>(List.of(accessPoints, agent, board));
    parts.addAll(readers.values());
    parts.addAll(gates.values());
    parts.addAll(phones.values());
    return parts;
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    out.writeDouble(nowS);
    for (Snapshotted part : parts()) {
      part.writeTo(out);
    }
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    nowS = in.readDouble();
    for (Snapshotted part : parts()) {
      part.readFrom(in);
    }
  }
}
