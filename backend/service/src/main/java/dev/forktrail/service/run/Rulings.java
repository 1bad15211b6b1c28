package dev.forktrail.service.run;

import dev.forktrail.engine.health.Device;
import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.journal.Tick;
import dev.forktrail.service.journal.Journal;
import dev.forktrail.service.storage.Times;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rulings that one site's engine still needs. It makes new ones, and ends them in time. */
final class Rulings {
  /** This many that overlap pause a device, as each costs the site a search. */
  static final int PAUSE_AT = 5;

  private final List<Ruling> known = new ArrayList<>();
  private double clockS = Double.NaN;

  void replaceAll(List<Ruling> saved) {
    known.clear();
    known.addAll(saved);
  }

  List<Ruling> all() {
    return List.copyOf(known);
  }

  /** As they would be with this one, which replaces any other on its entry. */
  List<Ruling> with(Ruling ruling) {
    return Stream.concat(
            known.stream().filter(other -> other.position() != ruling.position()),
            Stream.of(ruling))
        .toList();
  }

  /** True if one more ruling would pause the sender of this entry. */
  boolean isLastChance(Journal.Stored stored) {
    return stored.entry() instanceof ObservationBatch batch
        && holding(GuardedEngine.deviceOf(batch.source()), stored).size() + 1 >= PAUSE_AT;
  }

  Ruling draft(Journal.Stored stored, Omission omission, long savedPosition) {
    Device device = blamed(stored, omission);
    List<Ruling> earlier = holding(device, stored);
    boolean pauses = device.kind() != Device.Kind.SERVER && earlier.size() + 1 >= PAUSE_AT;
    double timeS = Double.isNaN(clockS) ? Times.nowS() : clockS;
    return new Ruling(
        stored.position(),
        omission,
        device,
        pauses,
        evidence(stored, omission, pauses),
        timeS,
        earlier.isEmpty() ? timeS : earlier.get(0).sinceS(),
        Math.max(stored.position(), savedPosition + 1),
        Ruling.OPEN);
  }

  /** Follows the clock through entries that were just applied, and drops what ended in them. */
  void passed(List<Journal.Stored> entries) {
    for (Journal.Stored stored : entries) {
      if (stored.entry() instanceof Tick tick) {
        clockS = tick.timeS();
      }
      known.removeIf(ruling -> ruling.endPosition() <= stored.position());
    }
  }

  /** Ends the rulings whose time is up at a tick among these entries, and returns them. */
  List<Ruling> endIn(List<Journal.Stored> entries) {
    List<Ruling> ended = new ArrayList<>();
    for (Journal.Stored stored : entries) {
      for (int i = 0; i < known.size() && stored.entry() instanceof Tick tick; i++) {
        Ruling ruling = known.get(i);
        if (ruling.endPosition() == Ruling.OPEN
            && stored.position() > ruling.reportPosition()
            && tick.timeS() >= ruling.timeS() + Ruling.LASTS_S) {
          known.set(i, ruling.endedAt(stored.position()));
          ended.add(known.get(i));
        }
      }
    }
    return ended;
  }

  private List<Ruling> holding(Device device, Journal.Stored stored) {
    return known.stream().filter(ruling -> ruling.holds(device, stored.position())).toList();
  }

  private static Device blamed(Journal.Stored stored, Omission omission) {
    if (!omission.restarted().isEmpty()) {
      return omission.restarted().get(omission.restarted().size() - 1);
    }
    return stored.entry() instanceof ObservationBatch batch
        ? GuardedEngine.deviceOf(batch.source())
        : new Device(Device.Kind.SERVER, "engine");
  }

  private static String evidence(Journal.Stored stored, Omission omission, boolean pauses) {
    String entry = "journal entry " + stored.position();
    String what;
    if (omission.wholeEntry()) {
      what = "All of " + entry + " was set aside";
    } else if (omission.restarted().isEmpty()) {
      int count = omission.observations().size();
      what =
          (count == 1 ? "1 observation of %s was" : count + " observations of %s were")
                  .replace("%s", entry)
              + " set aside";
    } else {
      what =
          omission.restarted().stream()
              .map(Device::id)
              .collect(Collectors.joining(", ", "The state of ", " was dropped at " + entry));
    }
    return pauses
        ? what
            + ". After "
            + PAUSE_AT
            + " failures, the device is passed over for "
            + Ruling.LASTS_S
            + " s"
        : what;
  }
}
