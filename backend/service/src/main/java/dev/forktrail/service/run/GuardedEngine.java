package dev.forktrail.service.run;

import dev.forktrail.engine.SiteEngine;
import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.HealthChanged.Phase;
import dev.forktrail.engine.health.Device;
import dev.forktrail.engine.journal.JournalEntry;
import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.journal.Source;
import dev.forktrail.engine.journal.Tick;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.journal.Journal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An engine that goes without what was set aside, and reports that among its events. The same
 * entries and rulings always give the same events.
 */
public final class GuardedEngine {
  private final SiteEngine engine;
  private final List<Ruling> rulings;

  public GuardedEngine(SiteEngine engine, List<Ruling> rulings) {
    this.engine = engine;
    this.rulings = rulings.stream().sorted(Comparator.comparingLong(Ruling::position)).toList();
  }

  public SiteModel site() {
    return engine.site();
  }

  /** False if the entry is passed over as a whole. */
  public boolean takes(Journal.Stored stored) {
    if (omissionAt(stored).wholeEntry()) {
      return false;
    }
    for (Ruling ruling : rulings) {
      if (ruling.pausesDevice()
          && stored.entry() instanceof ObservationBatch batch
          && ruling.holds(deviceOf(batch.source()), stored.position())) {
        return false;
      }
    }
    return true;
  }

  public List<Event> apply(Journal.Stored stored) {
    if (rulings.isEmpty()) {
      return engine.apply(stored.entry());
    }
    JournalEntry rest = prepareFor(stored);
    List<Event> events = new ArrayList<>(takes(stored) ? engine.apply(rest) : List.of());
    report(stored, events);
    return events;
  }

  /** Takes an entry whose results are already saved. */
  void replay(Journal.Stored stored) {
    JournalEntry rest = prepareFor(stored);
    if (takes(stored)) {
      engine.replay(rest);
    }
  }

  static Device deviceOf(Source source) {
    return source.kind() == Source.Kind.READER
        ? Device.reader(source.id())
        : Device.phone(source.id());
  }

  private Omission omissionAt(Journal.Stored stored) {
    for (Ruling ruling : rulings) {
      if (ruling.position() == stored.position()) {
        return ruling.omission();
      }
    }
    return Omission.NOTHING;
  }

  private JournalEntry prepareFor(Journal.Stored stored) {
    Omission omission = omissionAt(stored);
    if (!omission.restarted().isEmpty()) {
      restart(omission.restarted());
    }
    if (omission.observations().isEmpty() || !(stored.entry() instanceof ObservationBatch batch)) {
      return stored.entry();
    }
    return new ObservationBatch(
        batch.source(),
        batch.stream(),
        batch.sequence(),
        batch.watermarkS(),
        IntStream.range(0, batch.observations().size())
            .filter(index -> !omission.observations().contains(index))
            .mapToObj(batch.observations()::get)
            .toList());
  }

  /** Every part of the engine forgets a forklift or gate that leaves the model. */
  private void restart(List<Device> devices) {
    SiteModel site = engine.site();
    engine.configure(
        site.toBuilder()
            .forklifts(
                site.forklifts().stream()
                    .filter(forklift -> !devices.contains(Device.phone(forklift.id())))
                    .toList())
            .gates(
                site.gates().stream()
                    .filter(
                        gate ->
                            gate.reader() == null
                                || !devices.contains(Device.reader(gate.reader())))
                    .toList())
            .build());
    engine.configure(site);
  }

  /** A device has one problem, from its first ruling to the end of the last that overlaps. */
  private void report(Journal.Stored stored, List<Event> events) {
    long position = stored.position();
    for (Ruling ruling : rulings) {
      if (ruling.reportPosition() == position) {
        boolean first =
            ruling.equals(sameProblemAs(ruling).get(0)) && ruling.sinceS() == ruling.timeS();
        events.add(ruling.report(first ? Phase.BEGAN : Phase.UPDATED, ruling.timeS()));
      }
      if (ruling.endPosition() == position && stored.entry() instanceof Tick tick) {
        List<Ruling> all = sameProblemAs(ruling);
        if (ruling.equals(all.get(all.size() - 1))) {
          events.add(ruling.report(Phase.ENDED, tick.timeS()));
        }
      }
    }
  }

  private List<Ruling> sameProblemAs(Ruling ruling) {
    return rulings.stream()
        .filter(
            other -> other.device().equals(ruling.device()) && other.sinceS() == ruling.sinceS())
        .toList();
  }
}
