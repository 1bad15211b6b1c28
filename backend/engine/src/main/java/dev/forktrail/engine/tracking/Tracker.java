package dev.forktrail.engine.tracking;

import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.util.List;

/** Follows all forklifts of a site. */
public interface Tracker extends Snapshotted {
  void configure(SiteModel site);

  /** Takes one batch of a forklift's observations, in any order, and returns what follows. */
  List<Event> accept(String forkliftId, List<Observation> observations);

  /** Tells that a forklift was in a doorway a moment ago. */
  void passedGate(Crossing crossing);
}
