package dev.forktrail.ui.live.layer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.forktrail.engine.event.PalletChanged;
import dev.forktrail.engine.pallet.Goods;
import dev.forktrail.engine.pallet.Pallet;
import dev.forktrail.engine.pallet.PalletStatus;
import dev.forktrail.engine.pallet.Spot;
import dev.forktrail.engine.pallet.Whereabouts;
import dev.forktrail.engine.site.Point;
import dev.forktrail.service.run.SiteUpdate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SourcesTest {
  private final Source pallets =
      new PalletSource(
          () -> Map.of("a", new Point(10.6, 5), "b", new Point(-2, 15), "c", new Point(10.6, 5)),
          () -> List.of(new Point(1, 2)));
  private String answer = "1";
  private final Source query = new QuerySource(this::read, update -> true, 10);

  @Test
  void placesGoAsSortedStepsAndThenOnlyTheirChanges() {
    pallets.advance(0);
    assertThat(pallets.whole()).isEqualTo("{\"all\":[-20,150,126,-100,0,0],\"slots\":[10,20]}");
    pallets.note(moved("a", PalletStatus.STORED, 7));
    pallets.note(moved("a", PalletStatus.STAGED, 3));
    pallets.note(moved("b", PalletStatus.SHIPPED, 3));
    assertThat(pallets.advance(2)).isEqualTo("{\"gone\":[-20,150,126,-100],\"come\":[30,50]}");
    assertThat(pallets.advance(4)).isNull();
    assertThat(pallets.whole()).startsWith("{\"all\":[30,50,76,0]");
  }

  @Test
  void newsThatTheFirstReadAlreadyHeldCountsOnce() {
    pallets.note(moved("a", PalletStatus.STORED, 10.6));
    assertThat(pallets.advance(0)).isNull();
  }

  @Test
  void aQueryRunsAgainAfterNewsButNotTooSoon() {
    query.advance(0);
    answer = "2";
    assertThat(query.advance(20)).isNull();
    query.note(moved("a", PalletStatus.STORED, 1));
    assertThat(query.advance(21)).isEqualTo("2");
    answer = "3";
    query.note(moved("a", PalletStatus.STORED, 2));
    assertThat(query.advance(22)).isNull();
    assertThat(query.advance(31)).isEqualTo("3");
  }

  @Test
  void aFailedQueryIsTriedAgain() {
    query.advance(0);
    query.note(moved("a", PalletStatus.STORED, 1));
    answer = "";
    assertThatIllegalStateException().isThrownBy(() -> query.advance(10));
    answer = "2";
    assertThat(query.advance(11)).isEqualTo("2");
  }

  private String read() {
    if (answer.isEmpty()) {
      throw new IllegalStateException("down");
    }
    return answer;
  }

  private static SiteUpdate moved(String sscc, PalletStatus status, double x) {
    var place = new Whereabouts(status, "hall", null, new Spot(x, 5, 1, List.of()), 1);
    var pallet = new Pallet(sscc, null, Goods.UNKNOWN, place);
    var change =
        new PalletChanged(
            1, pallet, Whereabouts.NOWHERE, PalletChanged.Cause.WRITTEN, null, null, null, "");
    return new SiteUpdate("site", List.of(change), false);
  }
}
