package dev.forktrail.engine.survey;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.engine.site.AccessPoint;
import dev.forktrail.engine.site.Obstacle;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SiteModel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CoverageMapTest {
  private static final Point MIDDLE = new Point(10, 10);

  static List<Point> box(double west, double south, double east, double north) {
    return List.of(
        new Point(west, south),
        new Point(east, south),
        new Point(east, north),
        new Point(west, north));
  }

  static SiteModel hall(double heightM, List<Point> places) {
    return SiteModel.builder()
        .accessPoints(
            IntStream.range(0, places.size())
                .mapToObj(i -> new AccessPoint("02:00:00:00:00:0" + i, places.get(i), heightM))
                .toList())
        .build();
  }

  private static SiteModel ring(double heightM) {
    List<Point> places = new ArrayList<>(box(0, 0, 20, 20));
    places.add(new Point(10, -4));
    return hall(heightM, places);
  }

  private static double errorM(SiteModel site) {
    return CoverageMap.errorsAtM(site, List.of(MIDDLE))[0];
  }

  @Test
  void heightWallsAndARowEachMakeItWorse() {
    var wall = new Obstacle("w", Obstacle.Kind.WALL, box(-5, 14, 25, 14.2));
    List<Point> row = IntStream.of(-10, 0, 5, 20, 30).mapToObj(x -> new Point(x, 10.5)).toList();

    assertThat(errorM(ring(25))).isGreaterThan(1.3 * errorM(ring(3)));
    assertThat(errorM(ring(3).toBuilder().obstacles(List.of(wall)).build()))
        .isGreaterThan(errorM(ring(3)));
    assertThat(errorM(hall(3, row))).isGreaterThan(2 * errorM(ring(3)));
  }

  @Test
  void theNextAccessPointGoesWhereTheFloorIsOutOfReach() {
    var rack = new Obstacle("r", Obstacle.Kind.RACK, box(4, 4, 8, 8));
    SiteModel site =
        ring(5).toBuilder().outline(box(0, 0, 100, 20)).obstacles(List.of(rack)).build();

    CoverageMap map = CoverageMap.of(site, site.accessPoints());

    assertThat(map.cells())
        .filteredOn(cell -> cell.x() > 75)
        .isNotEmpty()
        .noneMatch(CoverageMap.Cell::covered);
    assertThat(map.cells())
        .noneMatch(cell -> Math.abs(cell.x() - 6) < 2 && Math.abs(cell.y() - 6) < 2);
    assertThat(map.suggestions())
        .hasSize(3)
        .allMatch(
            more ->
                more.position().x() > 45 && more.afterM() < more.beforeM() && more.heightM() == 5);
  }

  @Test
  void aSiteWithoutAFloorHasAnEmptyMap() {
    assertThat(CoverageMap.of(SiteModel.EMPTY, List.of()).cells()).isEmpty();
  }
}
