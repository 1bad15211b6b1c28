package dev.forktrail.llrp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Bytes that real readers sent, from the outside fixtures. */
class RealMessagesTest {
  @BeforeAll
  static void quiet() {
    Toolkit.silence();
  }

  private static Frame frame(String fixture) throws IOException {
    return Wire.frames(Wire.fixture(fixture)).get(0);
  }

  @Test
  void readsTheTablesOfAnR420() throws IOException {
    var r420 = Capabilities.decode(frame("edgex/GetReaderCapabilitiesResponse-000.bin"));
    assertThat(r420.model()).isEqualTo("Impinj R420");
    assertThat(r420.firmware()).startsWith("5.14");
    assertThat(r420.channels().frequenciesMhz()).hasSize(50).startsWith(909.25, 908.25);
    assertThat(r420.power(20.1)).contains(Map.entry(20.0, 41));
    assertThat(r420.power(3.0)).contains(Map.entry(10.0, 1));
    assertThat(r420.gateMode().orElseThrow().id()).isEqualTo(4);
  }

  @Test
  void anR220HasAnotherChannelOrderAndFewerModes() throws IOException {
    var r220 = Capabilities.decode(frame("sllurp/capabilities.bin"));
    assertThat(r220.channels().frequencyMhz(1)).isEqualTo(912.75);
    assertThat(r220.gateMode().orElseThrow().id()).isEqualTo(2);
  }

  @Test
  void understandsRealGreetings() throws IOException {
    for (String name :
        List.of("sllurp/connection-event.bin", "sllurp-issues/56-xarray-connection-event.bin")) {
      assertThat(ReaderEvent.decode(frame(name)).connectionStatus).as(name).isZero();
    }
  }

  @Test
  void agreesWithLtkjavaOnRealReports() throws Exception {
    for (int number = 1; number <= 9; number++) {
      byte[] report = Wire.fixture("edgex/ROAccessReport-00" + number + ".bin");
      assertThat(Wire.reads(report)).isNotEmpty().isEqualTo(Oracle.reads(report));
    }
  }

  @Test
  void takesZebrasEmptyAndMergedReports() throws IOException {
    assertThat(Wire.reads(Wire.fixture("sllurp-issues/115-fx9600-empty-report.bin"))).isEmpty();
    assertThat(Wire.reads(Wire.fixture("sllurp-issues/115-zebra-accumulated-report.bin")))
        .extracting(TagReport::seenCount)
        .contains(5374);
  }
}
