package dev.forktrail.engine.pallet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.engine.handling.Handling;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.site.Zone;
import java.util.List;
import org.junit.jupiter.api.Test;

class TrafficZoneTest {
  private static List<Point> square(double sideM) {
    return List.of(
        new Point(0, 0), new Point(sideM, 0), new Point(sideM, sideM), new Point(0, sideM));
  }

  @Test
  void aPalletUnderATrafficZoneIsInTheStockZone() {
    var store = new Zone("store", "Store", Zone.Kind.STORAGE, square(50), 3.0, null);
    var slow = new Zone("slow", "Slow", Zone.Kind.TRAFFIC, square(10), 1.0, null);
    var places = new Places(SiteModel.builder().zones(List.of(store, slow)).build());
    assertThat(places.zoneAt(new Handling.Forks(5, 5, 1), null)).isEqualTo("store");
  }
}
