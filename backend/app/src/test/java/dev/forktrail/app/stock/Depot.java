package dev.forktrail.app.stock;

import dev.forktrail.engine.gs1.Sscc;
import java.util.Locale;
import java.util.stream.IntStream;

/** A site with a dock, a double rack and three slots. Slot B1 is on the rack's far face. */
public final class Depot {
  static final String MODEL =
      """
      {"name": "Depot", "timeZone": "UTC",
       "outline": [{"x": 0, "y": 0}, {"x": 40, "y": 0}, {"x": 40, "y": 30}, {"x": 0, "y": 30}],
       "obstacles": [{"id": "rack", "kind": "RACK",
         "outline": [{"x": 10, "y": 0}, {"x": 12.4, "y": 0}, {"x": 12.4, "y": 25}, {"x": 10, "y": 25}]}],
       "zones": [{"id": "hall", "name": "Hall", "kind": "STORAGE",
                  "outline": [{"x": 0, "y": 0}, {"x": 40, "y": 0}, {"x": 40, "y": 30}, {"x": 0, "y": 30}]},
                 {"id": "yard", "name": "Yard", "kind": "OUTSIDE"}],
       "slots": [{"id": "A1", "zone": "hall", "position": {"x": 10.6, "y": 5}, "capacity": 1},
                 {"id": "A2", "zone": "hall", "position": {"x": 10.6, "y": 15}, "capacity": 2},
                 {"id": "B1", "zone": "hall", "position": {"x": 11.8, "y": 5}, "capacity": 1}],
       "readers": [{"id": "R1", "host": "127.0.0.1", "port": %d}],
       "gates": [{"id": "G1", "position": {"x": 30, "y": 0}, "headingRad": 1.571, "widthM": 4,
         "insideZone": "hall", "outsideZone": "yard", "reader": "R1", "stackLightPort": 2,
         "antennas": [{"port": 1, "mount": "OVERHEAD", "heightM": 4.5, "tiltRad": 0.524}]}],
       "forklifts": [{"id": "FL1", "phoneHeightM": 2, "lengthM": 3, "widthM": 1.2},
                     {"id": "FL2", "phoneHeightM": 2, "lengthM": 3, "widthM": 1.2}]}""";

  private Depot() {}

  /** The n-th of a run of valid SSCCs, which sort as n does. */
  public static String sscc(int n) {
    return IntStream.range(0, 10)
        .mapToObj(check -> String.format(Locale.ROOT, "10614141%09d%d", n, check))
        .flatMap(digits -> Sscc.find(digits).stream())
        .findFirst()
        .orElseThrow();
  }
}
