package dev.forktrail.engine.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forktrail.engine.site.Obstacle;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.site.Slot;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class SlotFinderTest {
  private static List<Point> box(double west, double south, double east, double north) {
    return List.of(
        new Point(west, south),
        new Point(east, south),
        new Point(east, north),
        new Point(west, north));
  }

  private static Slot slot(String id, double x, double y) {
    return new Slot(id, "hall", new Point(x, y), 1);
  }

  private static SlotFinder hall(Obstacle.Kind kind, List<Point> obstacle, Slot... slots) {
    return new SlotFinder(
        SiteModel.builder()
            .outline(box(0, 0, 40, 30))
            .obstacles(List.of(new Obstacle("o", kind, obstacle)))
            .build()
            .withSlots(List.of(slots)));
  }

  @Test
  void aSlotDownTheAisleBeatsACloserOneOnTheBackOfTheRack() {
    SlotFinder finder =
        hall(
            Obstacle.Kind.RACK,
            box(10, 0, 12.4, 25),
            slot("back", 11.8, 5),
            slot("down", 10.6, 15));
    var from = new Point(8, 5);
    assertThat(finder.nearest(from, any -> true).orElseThrow().slot().id()).isEqualTo("down");
    assertThat(finder.nearest(from, slot -> slot.id().equals("back")).orElseThrow().distanceM())
        .isBetween(42.5, 46.0);
  }

  @Test
  void aSingleRackIsReachedFromBothFaces() {
    SlotFinder finder = hall(Obstacle.Kind.RACK, box(10, 0, 11.2, 25), slot("a", 10.6, 5));
    for (double x : new double[] {7.6, 13.6}) {
      assertThat(finder.nearest(new Point(x, 5), any -> true).orElseThrow().distanceM())
          .isCloseTo(3, within(0.5));
    }
  }

  @Property(tries = 40, seed = "5")
  void noWallIsTooThinOrTooSlantedToStopAForklift(
      @ForAll @DoubleRange(min = 10, max = 30) double southX,
      @ForAll @DoubleRange(min = 10, max = 30) double northX) {
    var wall =
        List.of(
            new Point(southX, 0),
            new Point(southX + 0.02, 0),
            new Point(northX + 0.02, 30),
            new Point(northX, 30));
    SlotFinder finder =
        hall(Obstacle.Kind.WALL, wall, slot("behind", (southX + northX) / 2 + 0.1, 15));
    assertThat(finder.nearest(new Point(2, 15), any -> true)).isEmpty();
    assertThat(finder.nearest(new Point(38, 15), any -> true)).isPresent();
  }

  @Property(tries = 100, seed = "5")
  void onOpenFloorTheDistanceIsNearlyTheStraightLine(
      @ForAll @DoubleRange(min = 3, max = 40) double x,
      @ForAll @DoubleRange(min = 3, max = 30) double y) {
    Slot slot = slot("a", 20, 15);
    double straightM = slot.position().distanceTo(new Point(x, y));
    assertThat(
            hall(Obstacle.Kind.RACK, box(0, 0, 1, 1), slot)
                .nearest(new Point(x, y), any -> true)
                .orElseThrow()
                .distanceM())
        .isBetween(straightM - 1e-9, 1.028 * straightM + 0.75);
  }

  @Test
  void aSiteWithoutAnOutlineIsReachedFromAfar() {
    var finder = new SlotFinder(SiteModel.EMPTY.withSlots(List.of(slot("a", 0, 0))));
    assertThat(finder.nearest(new Point(100, 0), any -> true).orElseThrow().distanceM())
        .isCloseTo(100, within(1.0));
    assertThat(finder.nearest(new Point(1, 0), any -> false)).isEmpty();
    assertThat(new SlotFinder(SiteModel.EMPTY).nearest(new Point(0, 0), any -> true)).isEmpty();
  }
}
