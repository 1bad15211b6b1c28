package dev.forktrail.engine.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class Gs1CheckTest {
  @Test
  void pointsAtEachWrongNumberAndNoRightOne() {
    var numbers =
        new Gs1Numbers(
            List.of("0614141", "0614141", "614"),
            "0614141007770",
            List.of(
                new Gs1Numbers.Location("hall", "0614141007776", "A-1"),
                new Gs1Numbers.Location("cellar", "614141007776", "a b")));
    var hall = new Zone("hall", "Hall", Zone.Kind.STORAGE, List.of());
    assertThat(SiteCheck.faultsOf(SiteModel.builder().zones(List.of(hall)).gs1(numbers).build()))
        .map(SiteFault::pointer)
        .containsExactly(
            "/gs1/companyPrefixes/1",
            "/gs1/companyPrefixes/2",
            "/gs1/gln",
            "/gs1/locations/1/place",
            "/gs1/locations/1/gln",
            "/gs1/locations/1/extension");
  }
}
