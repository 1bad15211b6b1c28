package dev.forktrail.engine.handling;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that a forklift did, for the pallet rules. Tags and SSCCs are both empty when a fork
 * sensor could not say what the load was.
 *
 * @param forks where the forks were; absent without a track
 * @param witness what saw it, in words for a person
 */
public record Handling(
    Kind kind,
    double timeS,
    String forklift,
    List<String> tags,
    List<String> ssccs,
    @Nullable Forks forks,
    String witness)
    implements Finding {
  public enum Kind {
    LOADED,
    UNLOADED,
    /** The same unloading again, with the forks' place from the smoothed track. */
    REFINED
  }

  /** The middle of a load on the forks, and its 95% radius. */
  public record Forks(double x, double y, double radiusM) {}

  public Handling {
    tags = List.copyOf(tags);
    ssccs = List.copyOf(ssccs);
  }
}
