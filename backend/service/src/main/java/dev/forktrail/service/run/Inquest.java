package dev.forktrail.service.run;

import dev.forktrail.engine.health.Device;
import dev.forktrail.engine.journal.JournalEntry;
import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.journal.Tick;
import dev.forktrail.engine.site.SiteModel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds by trials the least that an engine must go without to get past an entry. */
final class Inquest {
  /** Each costs a search by halves. Past these, all that is still suspect is taken. */
  private static final int MOST_CULPRITS = 4;

  private Inquest() {}

  /** {@code passes} tries the entry with an omission, on an engine that stands right before it. */
  static Omission leastOmission(JournalEntry entry, SiteModel site, Predicate<Omission> passes) {
    if (entry instanceof ObservationBatch batch) {
      List<Integer> all = IntStream.range(0, batch.observations().size()).boxed().toList();
      if (passes.test(Omission.ofObservations(all))) {
        return Omission.ofObservations(
            culprits(all, some -> passes.test(Omission.ofObservations(some))));
      }
    }
    // An observation can be taken quietly, and break a later batch or tick.
    if (entry instanceof ObservationBatch || entry instanceof Tick) {
      List<Device> all =
          Stream.concat(
                  site.forklifts().stream().map(forklift -> Device.phone(forklift.id())),
                  site.readers().stream().map(reader -> Device.reader(reader.id())))
              .toList();
      if (passes.test(Omission.ofStates(all))) {
        return Omission.ofStates(culprits(all, some -> passes.test(Omission.ofStates(some))));
      }
    }
    return Omission.ENTRY;
  }

  /** Throughout, the entry passes without those found and the first {@code open} suspects. */
  private static <T> List<T> culprits(List<T> suspects, Predicate<List<T>> passesWithout) {
    List<T> found = new ArrayList<>();
    int open = suspects.size();
    while (open > 0 && !passesWithout.test(List.copyOf(found))) {
      if (found.size() == MOST_CULPRITS) {
        return joined(suspects.subList(0, open), found);
      }
      int tooFew = 0;
      while (open - tooFew > 1) {
        int middle = (tooFew + open) >>> 1;
        if (passesWithout.test(joined(suspects.subList(0, middle), found))) {
          open = middle;
        } else {
          tooFew = middle;
        }
      }
      found.add(0, suspects.get(--open));
    }
    return List.copyOf(found);
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
