package dev.forktrail.engine.event;

import dev.forktrail.engine.observation.TagRead;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A forklift with its load, or tags without a forklift, passed a gate.
 *
 * @param timeS the moment in the doorway
 * @param forklift absent when no forklift's tag moved with the load
 * @param tags the EPCs of the load, without the forklift's own
 * @param confidence the probability that the likeliest direction is right
 * @param speedMps the speed in the doorway; NaN when the reads do not tell
 * @param reasons the evidence, in words for a person
 * @param reads the reads behind the verdict, in time order
 */
public record Crossing(
    double timeS,
    double startS,
    double endS,
    String gate,
    @Nullable String forklift,
    List<String> tags,
    Action action,
    double confidence,
    double speedMps,
    List<String> reasons,
    List<TagRead> reads)
    implements Event {
  public Crossing {
    tags = List.copyOf(tags);
    reasons = List.copyOf(reasons);
    reads = List.copyOf(reads);
  }
}
