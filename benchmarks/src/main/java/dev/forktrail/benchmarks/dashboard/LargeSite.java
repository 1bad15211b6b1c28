package dev.forktrail.benchmarks.dashboard;

import dev.forktrail.benchmarks.server.TrialServer;
import dev.forktrail.engine.gs1.Sscc;
import dev.forktrail.engine.site.Forklift;
import dev.forktrail.engine.site.Obstacle;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.Slot;
import dev.forktrail.engine.site.Zone;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A hall of 560 by 320 m with 100 double racks. Each pallet stands at a place of its own. */
final class LargeSite {
  static final String ID = "large";
  static final int FORKLIFTS = 300;
  static final int PALLETS = 50_000;
  static final int RACKS = 100;
  static final double PITCH_M = 5.6;
  private static final int SLOTS_PER_FACE = 250;
  private static final double SLOT_M = 1.2;
  private static final int PER_REQUEST = 1000;

  private LargeSite() {}

  static void create(TrialServer server) throws IOException, InterruptedException {
    List<Point> floor = box(0, 0, RACKS * PITCH_M, 320);
    server.send(
        "PUT",
        ID,
        Map.of(
            "name", "Large site",
            "timeZone", "UTC",
            "outline", floor,
            "zones", List.of(new Zone("hall", "Hall", Zone.Kind.STORAGE, floor)),
            "obstacles", IntStream.range(0, RACKS).mapToObj(LargeSite::rack).toList(),
            "slots", IntStream.range(0, PALLETS).mapToObj(LargeSite::slot).toList(),
            "forklifts", IntStream.range(0, FORKLIFTS).mapToObj(LargeSite::forklift).toList()));
    for (int first = 0; first < PALLETS; first += PER_REQUEST) {
      List<Map<String, String>> pallets =
          IntStream.range(first, first + PER_REQUEST)
              .mapToObj(n -> Map.of("sscc", sscc(n), "slot", "S" + n))
              .toList();
      server.send("POST", ID + "/pallets", Map.of("pallets", pallets));
    }
  }

  private static Forklift forklift(int n) {
    return new Forklift("FL" + (n + 1), List.of(), 2, 3, 1.2);
  }

  private static Obstacle rack(int n) {
    return new Obstacle(
        "R" + n, Obstacle.Kind.RACK, box(n * PITCH_M, 10, 2 * SLOT_M, SLOTS_PER_FACE * SLOT_M));
  }

  private static Slot slot(int n) {
    int face = n / SLOTS_PER_FACE;
    int rack = face / 2;
    double x = rack * PITCH_M + (face % 2 + 0.5) * SLOT_M;
    return new Slot("S" + n, "hall", new Point(x, 10 + (n % SLOTS_PER_FACE + 0.5) * SLOT_M), 1);
  }

  private static List<Point> box(double x, double y, double widthM, double depthM) {
    return List.of(
        new Point(x, y),
        new Point(x + widthM, y),
        new Point(x + widthM, y + depthM),
        new Point(x, y + depthM));
  }

  private static String sscc(int n) {
    return IntStream.range(0, 10)
        .mapToObj(digit -> Sscc.find(String.format(Locale.ROOT, "00614141%09d%d", n, digit)))
        .flatMap(Optional::stream)
        .findFirst()
        .orElseThrow();
  }
}
