package dev.forktrail.engine;

import dev.forktrail.engine.conduct.ConductWatch;
import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.gate.CrossingDetector;
import dev.forktrail.engine.gate.GateWatcher;
import dev.forktrail.engine.handling.Finding;
import dev.forktrail.engine.handling.FleetWatch;
import dev.forktrail.engine.handling.HeldNews;
import dev.forktrail.engine.health.HealthProblem;
import dev.forktrail.engine.health.HealthWatch;
import dev.forktrail.engine.journal.AgentPulse;
import dev.forktrail.engine.journal.Command;
import dev.forktrail.engine.journal.Configuration;
import dev.forktrail.engine.journal.HealthNote;
import dev.forktrail.engine.journal.JournalEntry;
import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.journal.PutShipment;
import dev.forktrail.engine.journal.SeenBatches;
import dev.forktrail.engine.journal.Source;
import dev.forktrail.engine.journal.Tick;
import dev.forktrail.engine.observation.DetectorAlarm;
import dev.forktrail.engine.observation.LoadChange;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.engine.pallet.LateClosings;
import dev.forktrail.engine.pallet.PalletLedger;
import dev.forktrail.engine.pallet.PalletStore;
import dev.forktrail.engine.photocell.PhotocellWatch;
import dev.forktrail.engine.reference.ReferenceTags;
import dev.forktrail.engine.safety.SafetyWatch;
import dev.forktrail.engine.site.Forklift;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.snapshot.SnapshotBuffer;
import dev.forktrail.engine.snapshot.Snapshotted;
import dev.forktrail.engine.tracking.FleetTracker;
import dev.forktrail.engine.tracking.Tracker;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * One site's pipeline, in order: drop repeats, find crossings and tracks, watch forks, traffic and
 * devices, then apply the stock rules. The same entries always give the same events. Not
 * thread-safe.
 */
public final class SiteEngine implements Snapshotted {
  /** Goes up whenever any part changes what it writes into a snapshot. */
  public static final int SNAPSHOT_VERSION = 11;

  private final SeenBatches seenBatches = new SeenBatches();
  private final ReferenceTags referenceTags = new ReferenceTags();
  private final FleetWatch watch = new FleetWatch();
  private final HeldNews held = new HeldNews(watch);
  private final LateClosings closings = new LateClosings();
  private final SafetyWatch safety = new SafetyWatch();
  private final ConductWatch conduct = new ConductWatch();
  private final PhotocellWatch photocells = new PhotocellWatch();
  private final HealthWatch health = new HealthWatch();
  private final SnapshotBuffer buffer = new SnapshotBuffer();
  private final CrossingDetector gates;
  private final Tracker tracker;
  private final PalletLedger ledger;
  private SiteModel site = SiteModel.EMPTY;

  public SiteEngine(CrossingDetector gates, Tracker tracker, PalletStore pallets) {
    this.gates = gates;
    this.tracker = tracker;
    this.ledger = new PalletLedger(pallets, health::wasBlindSince, closings);
  }

  /** The engine as the server runs it. */
  public static SiteEngine standard(PalletStore pallets) {
    return new SiteEngine(new GateWatcher(), new FleetTracker(1), pallets);
  }

  public SiteModel site() {
    return site;
  }

  public void configure(SiteModel model) {
    site = model;
    referenceTags.configure(model);
    gates.configure(model);
    tracker.configure(model);
    watch.configure(model);
    safety.configure(model);
    conduct.configure(model);
    photocells.configure(model);
    health.configure(model);
    ledger.configure(model);
  }

  /** Takes the next entry and returns its events. */
  public List<Event> apply(JournalEntry entry) {
    List<Event> events = new ArrayList<>();
    List<Finding> findings = new ArrayList<>();
    for (Event sensed : sense(entry, findings)) {
      events.add(sensed);
      if (sensed instanceof Crossing crossing) {
        events.addAll(ledger.crossed(crossing, pallet -> watch.stillHeld(crossing, pallet.epc())));
      }
    }
    findings.forEach(finding -> events.addAll(ledger.found(finding)));
    if (entry instanceof Command command) {
      events.addAll(ledger.obey(command));
    }
    return events;
  }

  /** Takes an entry whose events are already saved: the pallet store has seen it and is left be. */
  public void replay(JournalEntry entry) {
    sense(entry, new ArrayList<>());
  }

  private List<? extends Event> sense(JournalEntry entry, List<Finding> findings) {
    List<Event> sensed = new ArrayList<>();
    boolean ofAReader =
        entry instanceof ObservationBatch batch && batch.source().kind() == Source.Kind.READER;
    for (Event event : take(entry, findings)) {
      sensed.add(event);
      findings.addAll(ofAReader ? watch.see(event) : held.see(event));
      sensed.addAll(safety.see(event));
      sensed.addAll(conduct.see(event));
      health.see(event);
    }
    findings.forEach(health::found);
    sensed.addAll(health.losses());
    if (entry instanceof Tick tick) {
      sensed.addAll(safety.tick(tick.timeS()));
      sensed.addAll(conduct.tick(tick.timeS()));
      sensed.addAll(health.tick(tick.timeS(), photocells.symptoms()));
    }
    return sensed;
  }

  private List<? extends Event> take(JournalEntry entry, List<Finding> findings) {
    if (entry instanceof Configuration configuration) {
      configure(configuration.model());
    } else if (entry instanceof Tick tick) {
      findings.addAll(held.tick(tick.timeS(), health.readsAreLate(tick.timeS())));
      return tracker.tick(tick.timeS());
    } else if (entry instanceof HealthNote note && seenBatches.add(note)) {
      health.take(note);
      if (note instanceof AgentPulse pulse) {
        findings.addAll(held.catchUp(pulse.timeS(), health.readsAreLate()));
        closings.catchUp(pulse.timeS());
      }
    } else if (entry instanceof PutShipment shipment && health.readsAreLate()) {
      closings.note(shipment);
    } else if (entry instanceof ObservationBatch batch && seenBatches.add(batch)) {
      health.hear(batch);
      return switch (batch.source().kind()) {
        case READER -> takeReads(batch, findings);
        case PHONE, SYSTEM -> takeFromForklift(batch, findings);
      };
    }
    return List.of();
  }

  private List<Event> takeFromForklift(ObservationBatch batch, List<Finding> findings) {
    List<Observation> measurements = new ArrayList<>();
    for (Observation observation : batch.observations()) {
      if (observation instanceof LoadChange change) {
        findings.addAll(held.told(batch.source().id(), change));
      } else if (!(observation instanceof DetectorAlarm)) {
        measurements.add(observation);
      }
    }
    List<Event> events = new ArrayList<>(conduct.accept(batch.source().id(), batch.observations()));
    events.addAll(tracker.accept(batch.source().id(), measurements));
    return events;
  }

  private List<? extends Event> takeReads(ObservationBatch batch, List<Finding> findings) {
    List<TagRead> reads =
        batch.observations().stream()
            .filter(TagRead.class::isInstance)
            .map(TagRead.class::cast)
            .toList();
    List<TagRead> movable =
        reads.stream().filter(read -> !referenceTags.contains(read.epc())).toList();
    Forklift carrier = referenceTags.carrierOf(batch.source().id());
    if (carrier != null) {
      findings.addAll(watch.hear(carrier, movable, batch.watermarkS()));
      List<Observation> fixes = referenceTags.accept(carrier, reads, batch.watermarkS());
      // Alone, late fixes would replace the history that the phone has given with a rougher one.
      boolean outdated = health.readsAreLate() && health.hearsPhoneOf(carrier.id());
      return fixes.isEmpty() || outdated ? List.of() : tracker.accept(carrier.id(), fixes);
    }

    List<Crossing> crossings = gates.accept(batch.source().id(), movable, batch.watermarkS());
    crossings.forEach(tracker::passedGate);
    List<Event> events = new ArrayList<>(crossings);
    events.addAll(photocells.accept(batch, crossings));
    return events;
  }

  /** What {@link #writeTo} writes, in the least time. */
  public byte[] snapshot() {
    return buffer.capture(this::writeTo);
  }

  /** What {@link #writeLearned} writes. */
  public byte[] learned() {
    return buffer.capture(this::writeLearned);
  }

  /** Writes the calibration, which a release with another snapshot version can still read. */
  public void writeLearned(DataOutput out) throws IOException {
    tracker.writeLearned(out);
  }

  /** For a configured engine that has no snapshot to start from. */
  public void readLearned(DataInput in) throws IOException {
    tracker.readLearned(in);
  }

  /** For the same engine: takes over the problems that are saved as open, so that they can end. */
  public void resumeProblems(List<HealthProblem> open, boolean hasCalibration) {
    health.resume(open, hasCalibration);
  }

  private List<Snapshotted> parts() {
    return List.of(
        seenBatches,
        referenceTags,
        gates,
        tracker,
        watch,
        held,
        closings,
        safety,
        conduct,
        photocells,
        health);
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    for (Snapshotted part : parts()) {
      part.writeTo(out);
    }
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    for (Snapshotted part : parts()) {
      part.readFrom(in);
    }
  }
}
