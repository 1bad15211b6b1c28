package dev.forktrail.engine.tracking;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.engine.site.Obstacle;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SiteModel;
import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

class FloorMapTest {
  @Example
  void onlyTheFloorInsideTheOutlineAndOutsideRacksIsFree() {
    var triangle = List.of(new Point(0, 0), new Point(20, 0), new Point(0, 20));
    FloorMap floor = floor(triangle, Drive.box(2, 2, 8, 4));
    assertThat(floor.isFree(5, 6)).isTrue();
    assertThat(floor.isFree(5, 3)).isFalse();
    assertThat(floor.isFree(15, 15)).isFalse();
    assertThat(floor.isFree(-1, 6)).isFalse();
    assertThat(floor.canDrive(5, 1, 5, 6)).isFalse();
    assertThat(floor.canDrive(1, 1, 1, 6)).isTrue();
  }

  @Example
  void withoutAnOutlineOnlyObstaclesBlock() {
    FloorMap floor = floor(List.of(), Drive.box(2, 2, 8, 4));
    assertThat(floor.isFree(-100, 100)).isTrue();
    assertThat(floor.isFree(5, 3)).isFalse();
  }

  @Property(seed = "1", tries = 200)
  void aThinWallHasNoGapAtAnyAngle(
      @ForAll @DoubleRange(max = 6.28) double angleRad,
      @ForAll @DoubleRange(min = -3, max = 3) double alongM) {
    double cos = StrictMath.cos(angleRad);
    double sin = StrictMath.sin(angleRad);
    var wall = List.of(new Point(-5 * cos, -5 * sin), new Point(5 * cos, 5 * sin));
    double x = alongM * cos;
    double y = alongM * sin;
    for (List<Point> outline : List.of(Drive.box(-6, -6, 6, 6), List.<Point>of())) {
      assertThat(floor(outline, wall).canDrive(x - sin, y + cos, x + sin, y - cos)).isFalse();
    }
  }

  private static FloorMap floor(List<Point> outline, List<Point> obstacle) {
    var obstacles = List.of(new Obstacle("o", Obstacle.Kind.WALL, obstacle));
    return FloorMap.of(SiteModel.builder().outline(outline).obstacles(obstacles).build());
  }
}
