package dev.forktrail.engine.site;

import java.time.LocalTime;
import java.util.List;

/**
 * A part of the working day. It lasts until the next one starts.
 *
 * @param start on the site's clock, such as {@code 06:00}; a whole quarter hour
 */
public record Shift(String name, String start) {
  static final List<Shift> USUAL =
      List.of(new Shift("Early", "06:00"), new Shift("Late", "14:00"), new Shift("Night", "22:00"));

  public LocalTime startTime() {
    return LocalTime.parse(start);
  }

  void check(Faults faults, String at) {
    faults.name(name, at + "/name");
    faults.unique("Shift", name, at + "/name");
    // Distances are summed by the quarter hour, so only such shifts get exact rates.
    faults.require(
        start.matches("([01][0-9]|2[0-3]):(00|15|30|45)"),
        at + "/start",
        "Expected a whole quarter hour such as 06:00 or 13:45, but got '" + start + "'");
    faults.unique("Shift start", start, at + "/start");
  }
}
