package dev.forktrail.recording.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.recording.site.SiteHistory;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ReadsFileTest {
  private static final String TITLE =
      "// 01/03/2026 10:00:00\n// ReaderName=dock, AntennaIDs=1,2, Session=1\n";
  private static final String HEADER =
      "// Timestamp, EPC, TID, Antenna, RSSI, Frequency, Hostname, PhaseAngle, DopplerFrequency";
  private static final String TIME = "2026-03-01T10:00:00.2500000+01:00";

  @TempDir Path folder;

  private Map<String, List<TagRead>> read(String text, String encoding) throws IOException {
    return ReadsFile.read(
        Files.writeString(folder.resolve("export.csv"), text, Charset.forName(encoding)),
        SiteHistory.of(SiteModel.EMPTY));
  }

  static Stream<String> oneRead() {
    return Stream.of(
        "Time (s),Gate,Antenna,EPC,RSSI [dBm],Phase rad,Frequency MHz\n1772355600.25,dock,2,AB01,-60.5,1.5,865.7",
        "EPC,// Timestamp,Antenna,RSSI,Frequency,Hostname,Phase Angle\nAB01,2026-03-01T10:00:00.25+0100,2,-60.5,865.7,dock,1.5",
        "time_s,gate,antenna,epc,rssi_dbm,phase_rad,frequency_mhz\n1772355600.25,dock,2,AB01,-60.5,1.5,865.7",
        "Dock trial\n\nTime_s;Gate;Antenna;EPC;RSSI_dBm;Phase_rad;Frequency_MHz\r\n1772355600,25;dock;2;ab01;-60,5;1,5;865,7\r\n",
        TITLE + HEADER + "\n" + TIME + ",AB01,,2,-60.5,865.7,dock,1.5,",
        TITLE + HEADER + "\r\n" + TIME + ",AB01,,2,\"-60,5\",\"865,7\",dock,\"1,5\",\r\n",
        TITLE + HEADER + ", CRHandle\n\n" + TIME + ";AB01;;2;-60,5;865,7;dock;1,5;;",
        TITLE + HEADER + ";;;;;;;;\n;;;;;;;;\n" + TIME + ";AB01;;2;-60,5;865,7;dock;1,5;",
        TITLE + '"' + HEADER + "\",,,,,,,,\n\"" + TIME + "\",AB01,,2,-60.5,865.7,dock,1.5,",
        TITLE
            + HEADER.replace(',', '\t')
            + "\n2026-03-01 09:00:00.25\tAB01\t\t2\t-60.5\t865.7\tdock\t1.5",
        TITLE
            + HEADER
            + "\n"
            + TITLE
            + HEADER
            + "\n"
            + TIME
            + ";AB01;;2;-60,5;865,7;dock;1,5;\n"
            + TITLE
            + HEADER);
  }

  @ParameterizedTest
  @MethodSource("oneRead")
  void everySpellingOfEitherFormatGivesTheSameRead(String text) throws IOException {
    for (String encoding : List.of("UTF-8", "UTF-16", "UTF-16LE")) {
      assertThat(read(text, encoding))
          .isEqualTo(
              Map.of(
                  "dock", List.of(new TagRead(1772355600.25, 2, "AB01", -60.5, 1.5, 865.7, 0, 1))));
    }
  }

  @Test
  void aTimeThatASpreadsheetCutIsRefusedWithItsLine() {
    assertThatThrownBy(
            () -> read(TITLE + HEADER + "\n01/03/2026 10:00,AB01,,2,-60,865.7,dock,1.5,", "UTF-8"))
        .hasMessageContaining("line 4, column timestamp")
        .hasMessageContaining("spreadsheet");
  }

  @ParameterizedTest
  @CsvSource({
    "decimal-commas.csv, Speedwayr-15-32-c2, 2290, -63, 4.147884050442774, 865.7",
    "semicolons-no-phase.csv, 192.168.68.100, 99, -53, NaN, 918.75"
  })
  void realExportsAreReadWhole(
      String name, String gate, int count, double rssiDbm, double phaseRad, double frequencyMhz) {
    Path file =
        Path.of(System.getProperty("forktrail.shared", "shared"), "fixtures/itemtest", name);
    assumeTrue(Files.exists(file), "The ItemTest exports are absent");
    List<TagRead> reads = ReadsFile.read(file, SiteHistory.of(SiteModel.EMPTY)).get(gate);
    assertThat(reads)
        .hasSize(count)
        .first()
        .extracting(TagRead::rssiDbm, TagRead::phaseRad, TagRead::frequencyMhz)
        .containsExactly(rssiDbm, phaseRad, frequencyMhz);
  }
}
