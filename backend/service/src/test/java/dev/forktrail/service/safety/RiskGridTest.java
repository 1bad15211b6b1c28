package dev.forktrail.service.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.activity.Traffic;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RiskGridTest {
  private static final Places NOWHERE = new Places(SiteModel.EMPTY);

  private static Map.Entry<Square, Tally> misses(double x, long count) {
    return Map.entry(Square.at(x, 2), new Tally(count, 0, 0));
  }

  private static Traffic.Cell driven(double x, double distanceKm) {
    return new Traffic.Cell(x, 2, distanceKm * 1e3);
  }

  @Test
  void oneEventOnALittleDrivenCellDoesNotDominateAndNorDoesMereTraffic() {
    // 20 near misses in 100 km, so each place's distance is raised by 5 km.
    var grid =
        new RiskGrid(
            Map.ofEntries(misses(2, 1), misses(42, 9), misses(82, 10)),
            List.of(driven(2, 0.001), driven(42, 5), driven(82, 94.999)));

    assertThat(grid.hotSpots(NOWHERE, 8)).map(HotSpot::x).containsExactly(42.0, 2.0, 82.0);
    assertThat(grid.cells().stream().mapToDouble(Risk.Cell::perKm).toArray())
        .containsExactly(new double[] {0.2, 0.9, 0.1}, within(1e-4));
  }

  @Test
  void riskSpreadsOnlyToDrivenNeighbours() {
    var grid =
        new RiskGrid(
            Map.ofEntries(misses(-2, 2)), List.of(driven(-2, 1), driven(2, 1), driven(6, 2)));

    assertThat(grid.cells())
        .containsExactly(new Risk.Cell(-2, 2, 2 / 3.5), new Risk.Cell(2, 2, 1 / 4.5));
  }

  @Test
  void withoutDistanceHotSpotsAreRankedByCountAndDoNotOverlap() {
    var grid = new RiskGrid(Map.ofEntries(misses(2, 1), misses(6, 3), misses(42, 2)), List.of());

    assertThat(grid.cells()).isEmpty();
    assertThat(grid.hotSpots(NOWHERE, 8))
        .containsExactly(
            new HotSpot(6, 2, null, null, new Tally(4, 0, 0), null),
            new HotSpot(42, 2, null, null, new Tally(2, 0, 0), null));
  }
}
