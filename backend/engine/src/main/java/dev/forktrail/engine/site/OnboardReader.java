package dev.forktrail.engine.site;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A reader that rides on a forklift.
 *
 * @param id one of the site's readers
 * @param floorPorts the antennas that look for reference tags
 * @param forkPorts the antennas that look at the load
 * @param floorOffsetM how far the floor antennas are from the phone, seen from above; half the
 *     forklift's length when absent
 */
public record OnboardReader(
    String id, List<Integer> floorPorts, List<Integer> forkPorts, @Nullable Double floorOffsetM) {
  public OnboardReader {
    floorPorts = List.copyOf(floorPorts);
    forkPorts = List.copyOf(forkPorts);
  }
}
