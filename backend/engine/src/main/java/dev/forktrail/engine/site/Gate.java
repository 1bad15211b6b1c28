package dev.forktrail.engine.site;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A doorway between two zones, watched by antennas of one reader.
 *
 * @param position the middle of the doorway
 * @param headingRad the direction of travel that counts as IN, anticlockwise from east
 * @param reader null while the gate is only drawn: it then has no antennas and makes no crossings
 * @param neighbours gates that can hear the same pass; it is enough that one names the other
 * @param stackLightPort the output of its reader that is on while a wrong pallet is unsettled
 * @param photocells beams that its verdicts are scored against
 */
public record Gate(
    String id,
    Point position,
    double headingRad,
    double widthM,
    String insideZone,
    String outsideZone,
    @Nullable String reader,
    List<Antenna> antennas,
    List<String> neighbours,
    @Nullable Integer stackLightPort,
    @Nullable Photocells photocells) {
  public Gate {
    antennas = List.copyOf(antennas);
    neighbours = List.copyOf(neighbours);
  }

  /** A gate without a stack light or photocells. */
  public Gate(
      String id,
      Point position,
      double headingRad,
      double widthM,
      String insideZone,
      String outsideZone,
      @Nullable String reader,
      List<Antenna> antennas,
      List<String> neighbours) {
    this(
        id,
        position,
        headingRad,
        widthM,
        insideZone,
        outsideZone,
        reader,
        antennas,
        neighbours,
        null,
        null);
  }

  /** A gate that names no neighbours. */
  public Gate(
      String id,
      Point position,
      double headingRad,
      double widthM,
      String insideZone,
      String outsideZone,
      @Nullable String reader,
      List<Antenna> antennas) {
    this(id, position, headingRad, widthM, insideZone, outsideZone, reader, antennas, List.of());
  }
}
