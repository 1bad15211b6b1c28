package dev.forktrail.engine.acceptance;

import dev.forktrail.engine.event.Action;
import dev.forktrail.engine.observation.TagRead;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/**
 * All that a gate's reader heard during one test drive.
 *
 * @param declared the direction that the technician says the forklift took
 */
public record Drive(Action declared, List<TagRead> reads) {
  public Drive {
    if (declared == Action.UNCERTAIN) {
      throw new IllegalArgumentException("A test drive goes IN or OUT");
    }
    reads = reads.stream().sorted(Comparator.comparingDouble(TagRead::timeS)).toList();
  }

  Drive only(Predicate<TagRead> kept) {
    return new Drive(declared, reads.stream().filter(kept).toList());
  }
}
