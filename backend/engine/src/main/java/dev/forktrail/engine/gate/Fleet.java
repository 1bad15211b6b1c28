package dev.forktrail.engine.gate;

import dev.forktrail.engine.site.Forklift;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tells who wears a tag. */
final class Fleet {
  private final Map<String, Subject> byEpc = new HashMap<>();

  Fleet(List<Forklift> forklifts) {
    for (Forklift forklift : forklifts) {
      Subject subject = new Subject(forklift.id(), true, forklift.tags());
      forklift.tags().forEach(epc -> byEpc.putIfAbsent(epc, subject));
    }
  }

  Subject wearerOf(String epc) {
    Subject forklift = byEpc.get(epc);
    return forklift != null ? forklift : new Subject(epc, false, List.of(epc));
  }
}
