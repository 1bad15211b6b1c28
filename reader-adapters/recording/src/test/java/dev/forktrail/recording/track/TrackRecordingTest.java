package dev.forktrail.recording.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.forktrail.recording.table.TableException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrackRecordingTest {
  private static final String HEADER = "time_s,device,bssid,range_m";

  @TempDir Path folder;
  private final List<String> rows = new ArrayList<>();

  /** A phone at (4, 3) is 5 m from each corner of an 8 × 6 m room. */
  @BeforeEach
  void recordAParkedPhone() throws IOException {
    write("access-points.csv", "bssid,x_m,y_m,z_m\nA,0,0,1.5\nB,8,0,1.5\nC,0,6,1.5\nD,8,6,1.5");
    for (int timeS = 0; timeS < 10; timeS++) {
      for (String bssid : List.of("a", "b", "c", "d")) {
        rows.add(timeS + ",d1," + bssid + ",5");
      }
    }
    writeRanges(rows);
  }

  @Test
  void printsARowForEachMeasurementTime() throws IOException {
    write("imu.csv", "time_s,device,gz\n9.5,d1,0");
    List<String> lines = locate(1).lines().toList();
    assertThat(lines)
        .hasSize(12)
        .startsWith("time_s,device,x_m,y_m,accuracy_m,heading_rad,speed_mps,state");
    String[] last = lines.get(11).split(",", -1);
    assertThat(last).startsWith("9.5", "d1");
    assertThat(Double.parseDouble(last[2])).isCloseTo(4, within(0.3));
    assertThat(Double.parseDouble(last[3])).isCloseTo(3, within(0.3));
  }

  @Test
  void theOrderOfRowsChangesNothingButTheSeedDoes() throws IOException {
    String sorted = locate(1);
    Collections.shuffle(rows, new Random(1));
    writeRanges(rows);
    assertThat(locate(1)).isEqualTo(sorted).isNotEqualTo(locate(2));
  }

  @Test
  void laterInputChangesNoEarlierRow() throws IOException {
    String whole = locate(1);
    writeRanges(rows.subList(0, 20));
    assertThat(locate(1)).hasLineCount(6).satisfies(start -> assertThat(whole).startsWith(start));
  }

  @Test
  void badInputIsNamed() throws IOException {
    writeRanges(List.of("0,d1,a,far"));
    assertRefused("ranges.csv, line 2, column range_m: 'far' is not a number");
    writeRanges(List.of("0,d1,unknown,5"));
    assertRefused("has no range_m or rssi_dbm of any access point that is placed or surveyed");
    write("access-points.csv", "bssid,x_m,y_m,z_m\nA,0,0,1\na,1,0,1");
    assertRefused("line 3, column bssid: 'a' is listed twice");
    Files.delete(folder.resolve("access-points.csv"));
    assertRefused("access-points.csv: no such file");
    folder = folder.resolve("absent");
    assertRefused("absent: no such folder");
  }

  private void assertRefused(String message) {
    assertThatThrownBy(() -> locate(1))
        .isInstanceOf(TableException.class)
        .hasMessageContaining(message);
  }

  private String locate(long seed) {
    StringBuilder out = new StringBuilder();
    TrackRecording.read(folder).writePositions(TrackMethod.FUSED.newTracker(seed), false, out);
    return out.toString();
  }

  private void writeRanges(List<String> lines) throws IOException {
    write("ranges.csv", HEADER + "\n" + String.join("\n", lines));
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }
}
