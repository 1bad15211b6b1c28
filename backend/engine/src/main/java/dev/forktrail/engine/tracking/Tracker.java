package dev.forktrail.engine.tracking;

import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;

/** Follows all forklifts of a site. */
public interface Tracker extends Snapshotted {
  void configure(SiteModel site);

  /** Takes one batch of a forklift's observations, in any order, and returns what follows. */
  List<Event> accept(String forkliftId, List<Observation> observations);

  /** Tells that a forklift was in a doorway a moment ago. */
  void passedGate(Crossing crossing);

  /** Tells the server's time, and returns what follows from silence: lost tracks, and history. */
  default List<Event> tick(double timeS) {
    return List.of();
  }

  /** Ends a recording, and returns the history that is still open. */
  default List<Event> finish() {
    return List.of();
  }

  /** Writes the calibration, in a format of its own that outlives snapshot versions. */
  default void writeLearned(DataOutput out) throws IOException {}

  /** Gives a configured tracker that has seen nothing yet what {@link #writeLearned} wrote. */
  default void readLearned(DataInput in) throws IOException {}
}
