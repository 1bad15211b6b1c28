package dev.forktrail.engine.event;

import java.util.List;

/**
 * Follows each live position of a forklift that is still speeding, or still in a zone that it
 * should keep out of. A position without one means that neither holds.
 *
 * @param incidents as they were told when they started
 */
public record OngoingIncidents(double timeS, String forklift, List<Incident> incidents)
    implements Event {
  public OngoingIncidents {
    incidents = List.copyOf(incidents);
  }
}
