package dev.forktrail.service.run;

import dev.forktrail.engine.health.Device;
import java.util.List;

/**
 * What the engine goes without at one entry.
 *
 * @param wholeEntry the entry is passed over
 * @param observations the indexes, from 0, of those that are taken out of a batch
 * @param restarted the forklifts and readers whose track or unfinished passes are dropped first
 */
public record Omission(boolean wholeEntry, List<Integer> observations, List<Device> restarted) {
  static final Omission NOTHING = new Omission(false, List.of(), List.of());
  static final Omission ENTRY = new Omission(true, List.of(), List.of());

  static Omission ofObservations(List<Integer> indexes) {
    return new Omission(false, indexes, List.of());
  }

  static Omission ofStates(List<Device> devices) {
    return new Omission(false, List.of(), devices);
  }
}
