package dev.forktrail.llrp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class CaptureTest {
  private final StringBuilder csv = new StringBuilder();

  private List<String> rows(byte[] capture) throws IOException {
    Capture.writeReadsCsv(new ByteArrayInputStream(capture), "dock, north", csv);
    return csv.toString().lines().skip(1).toList();
  }

  @Test
  void givesTheReadsThatTsharkFindsInARealCapture() throws IOException {
    List<String> expected =
        new String(Wire.fixture("sllurp/ro-access-reports.expected.csv"), UTF_8)
            .lines()
            .skip(1)
            .map(line -> line.toUpperCase(Locale.ROOT).split(",", -1))
            .map(
                cells ->
                    "%s,\"dock, north\",%s,%s,%s,,,"
                        .formatted(
                            cells[4].replaceFirst("\\d{6}$", ".$0"), cells[2], cells[1], cells[3]))
            .toList();
    assertThat(rows(Wire.fixture("sllurp/ro-access-reports.bin"))).hasSize(45).isEqualTo(expected);
  }

  @Test
  void takesFrequenciesFromTheCapturesOwnTable() throws IOException {
    String report = Wire.report(Wire.tag(1_797_730_000_000_010L));
    rows(Wire.bytes(report + Wire.message(11, 1, Wire.capabilities(25882)) + report));
    assertThat(csv.toString())
        .isEqualTo(
            """
            time_s,gate,antenna,epc,rssi_dbm,phase_rad,frequency_mhz,channel
            1797730000.000010,"dock, north",2,300833B2DDD9014000000001,-61.25,1.570796,,2
            1797730000.000010,"dock, north",2,300833B2DDD9014000000001,-61.25,1.570796,902.75,2
            """);
  }

  @Test
  void aTruncatedCaptureFailsAfterItsWholeReads() {
    String report = Wire.report(Wire.tag(1));
    assertThatIOException()
        .isThrownBy(() -> rows(Wire.bytes(report + report.substring(0, 40))))
        .withMessage("the capture ends inside the message at byte " + report.length() / 2);
    assertThat(csv.toString()).hasLineCount(2);
  }

  @Test
  void aCutInsideALongReportKeepsTheReadsBeforeIt() {
    String report = Wire.report(Wire.tag(1), Wire.tag(2), Wire.tag(3));
    assertThatIOException()
        .isThrownBy(() -> rows(Wire.bytes(report.substring(0, report.length() - 2))))
        .withMessage("the capture ends inside the message at byte 0");
    assertThat(csv.toString()).hasLineCount(3);
  }

  @Test
  void otherFilesAreRefusedWithoutOutput() {
    assertThatIOException()
        .isThrownBy(() -> rows("time_s,gate".getBytes(UTF_8)))
        .withMessage("the data at byte 0 is not an LLRP message");
    assertThatIOException().isThrownBy(() -> rows(new byte[0])).withMessage("the capture is empty");
    assertThatIOException()
        .isThrownBy(() -> rows(Wire.bytes("0A0D0D0A1C0000004D3C2B1A")))
        .withMessageStartingWith("this is a packet capture");
    assertThat(csv).isEmpty();
  }
}
