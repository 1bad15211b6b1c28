package dev.forktrail.service.commission;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.engine.site.Antenna;
import dev.forktrail.engine.site.Gate;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.Reader;
import dev.forktrail.engine.site.SiteModel;
import java.util.List;
import org.junit.jupiter.api.Test;

class GateSetupTest {
  private static final Reader SHARED = new Reader("R1", "dock.example", 5084, 27.0, true);

  private static Gate gate(String id, int port) {
    return new Gate(
        id,
        new Point(0, 0),
        0,
        4,
        "a",
        "b",
        port == 0 ? null : "R1",
        port == 0 ? List.of() : List.of(Antenna.overhead(port)));
  }

  private static Reader connect(String gate, String host, Gate... gates) {
    SiteModel site = SiteModel.builder().readers(List.of(SHARED)).gates(List.of(gates)).build();
    return GateSetup.of(site, gate).at(site, new Reader("", host, 5084, null, false)).reader();
  }

  @Test
  void aKnownAddressSharesItsReaderWithItsTuning() {
    assertThat(connect("G2", "DOCK.example", gate("G1", 1), gate("G2", 0))).isEqualTo(SHARED);
  }

  @Test
  void aGateMovesItsOwnReaderToANewAddress() {
    assertThat(connect("G1", "new.example", gate("G1", 1)).id()).isEqualTo("R1");
  }

  @Test
  void aGateThatLeavesASharedReaderLeavesItToTheOther() {
    assertThat(connect("G2", "new.example", gate("G1", 1), gate("G2", 2)).id()).isEqualTo("R-G2");
  }
}
