package dev.forktrail.engine.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SiteWarningsTest {
  private static final Zone HALL = new Zone("hall", "Hall", Zone.Kind.STORAGE, box(0, 0, 40, 30));
  private static final Zone YARD = new Zone("yard", "Yard", Zone.Kind.OUTSIDE, List.of());
  private final SiteModelBuilder site =
      SiteModel.builder().outline(box(0, 0, 40, 30)).zones(List.of(HALL, YARD));

  private static List<Point> box(double x1, double y1, double x2, double y2) {
    return List.of(new Point(x1, y1), new Point(x2, y1), new Point(x2, y2), new Point(x1, y2));
  }

  private static List<Gate> gate(double y, double headingRad) {
    return List.of(new Gate("G", new Point(20, y), headingRad, 4, "hall", "yard", "R", List.of()));
  }

  private static List<AccessPoint> at(double... xy) {
    return IntStream.range(0, xy.length / 2)
        .mapToObj(
            i -> new AccessPoint("02:00:00:00:00:0" + i, new Point(xy[2 * i], xy[2 * i + 1]), 6))
        .toList();
  }

  private static List<String> pointers(SiteModelBuilder site) {
    return SiteWarnings.of(site.build()).stream().map(SiteFault::pointer).toList();
  }

  @Test
  void aGateLiesOnTheBorderOfItsZonesAndPointsInward() {
    assertThat(pointers(site.gates(gate(0, 1.57)))).isEmpty();
    assertThat(pointers(site.gates(gate(0, -1.57)))).containsExactly("/gates/0/headingRad");
    assertThat(pointers(site.gates(gate(-9, 1.57)))).containsExactly("/gates/0/position");
    assertThat(pointers(site.gates(gate(15, 1.57)))).containsExactly("/gates/0/position");
  }

  @Test
  void accessPointsAreOnTheFloorApartEnoughAndOffOneLine() {
    assertThat(pointers(site.accessPoints(at(-0.2, 0, 40, 0, 40, 30, 0, 30)))).isEmpty();
    assertThat(pointers(site.accessPoints(at(0, 0, 400, 0, 40, 30, 40, 30))))
        .containsExactly("/accessPoints/1/position", "/accessPoints/3/position");
    assertThat(pointers(site.accessPoints(at(0, 0, 40, 0, 40, 30))))
        .containsExactly("/accessPoints");
    assertThat(pointers(site.accessPoints(at(0, 5, 10, 5, 20, 5.3, 40, 5))))
        .containsExactly("/accessPoints");
  }

  @Test
  void aSlotLiesInItsZoneWhereThatIsDrawn() {
    var far = new Point(50, 5);
    site.slots(
        List.of(
            new Slot("a", "hall", new Point(5, 5), 1),
            new Slot("b", "hall", far, 1),
            new Slot("c", "yard", far, 1)));
    assertThat(pointers(site)).containsExactly("/slots/1/zone");
  }

  @Test
  void onlyTrafficZonesMayOverlap() {
    var walkway = new Zone("w", "Walkway", Zone.Kind.TRAFFIC, box(0, 0, 5, 30));
    var beside = new Zone("b", "Beside", Zone.Kind.DOCK, box(40, 0, 50, 30));
    var within = new Zone("i", "Within", Zone.Kind.DOCK, box(9, 9, 15, 15));
    assertThat(pointers(site.zones(List.of(HALL, walkway, beside, within))))
        .containsExactly("/zones/3/outline");
  }

  @Test
  void aWallLeavesAGapForTheGate() {
    site.gates(gate(0, 1.57))
        .obstacles(List.of(new Obstacle("w", Obstacle.Kind.WALL, box(0, -0.1, 40, 0.1))));
    assertThat(pointers(site)).containsExactly("/obstacles/0/outline");
  }

  @Test
  void anOutlineThatCrossesItselfIsLeftToTheFaults() {
    var bowTie = List.of(new Point(0, 0), new Point(9, 9), new Point(9, 0), new Point(0, 9));
    assertThat(
            pointers(
                site.outline(bowTie)
                    .zones(List.of(HALL, new Zone("z", "Z", Zone.Kind.DOCK, bowTie)))))
        .isEmpty();
  }
}
