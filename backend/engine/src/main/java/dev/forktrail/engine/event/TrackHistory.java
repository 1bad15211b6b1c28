package dev.forktrail.engine.event;

import java.util.List;

/**
 * Smoothed or late positions. They replace the saved track from the first one's time to the last
 * one's, and never move the live marker.
 *
 * @param positions at least one, in time order
 */
public record TrackHistory(String forklift, List<ForkliftPosition> positions) implements Event {
  public TrackHistory {
    positions = List.copyOf(positions);
    if (positions.isEmpty()) {
      throw new IllegalArgumentException("A history needs at least one position");
    }
  }

  public double startS() {
    return positions.get(0).timeS();
  }

  @Override
  public double timeS() {
    return positions.get(positions.size() - 1).timeS();
  }
}
