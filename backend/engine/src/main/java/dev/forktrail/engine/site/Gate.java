package dev.forktrail.engine.site;

import java.util.List;

/**
 * A doorway between two zones, watched by antennas of one reader.
 *
 * @param position the middle of the doorway
 * @param headingRad the direction of travel that counts as IN, anticlockwise from east
 */
public record Gate(
    String id,
    Point position,
    double headingRad,
    double widthM,
    String insideZone,
    String outsideZone,
    String reader,
    List<Antenna> antennas) {
  public Gate {
    antennas = List.copyOf(antennas);
  }
}
