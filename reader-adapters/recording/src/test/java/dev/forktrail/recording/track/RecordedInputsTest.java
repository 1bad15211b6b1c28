package dev.forktrail.recording.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.observation.AnchorRange;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.PositionFix;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordedInputsTest {
  private static final String SITE =
      """
      {"readers": [{"id": "R1", "host": "a", "port": 1}, {"id": "R9", "host": "b", "port": 1}],
       "gates": [{"id": "G1", "position": {"x": 0, "y": 0}, "headingRad": 0, "widthM": 4,
         "insideZone": "in", "outsideZone": "out", "reader": "R1",
         "antennas": [{"port": 1, "mount": "OVERHEAD", "heightM": 4.5, "tiltRad": 0.524}]}],
       "referenceTags": [{"epc": "aa01", "position": {"x": 7, "y": 9}, "radiusM": 1}],
       "forklifts": [
         {"id": "d1", "tags": ["F1"], "phoneHeightM": 2, "lengthM": 3, "widthM": 1,
          "reader": {"id": "R9", "floorPorts": [1], "floorOffsetM": 0}},
         {"id": "d2", "phoneHeightM": 2, "lengthM": 3, "widthM": 1}]}""";

  @TempDir Path folder;
  private final SpyTracker tracker = new SpyTracker();

  @BeforeEach
  void recordThreeRanges() throws IOException {
    write("access-points.csv", "bssid,x_m,y_m,z_m\na,0,0,2");
    write("ranges.csv", "time_s,device,bssid,range_m\n0,d1,a,5\n2,d1,a,5\n30,d1,a,5");
  }

  @Test
  void fixesArePositionsOrRangesToAnAnchor() throws IOException {
    write("fixes.csv", "time_s,device,x_m,y_m,std_m,range_m,z_m\n1,d1,3,4,0.2,,\n3,d1,5,6,0.1,8,7");
    locate(false);

    assertThat(tracker.observations)
        .containsSubsequence(new PositionFix(1, 3, 4, 0.2), new AnchorRange(3, 5, 6, 7, 8, 0.1));
  }

  @Test
  void aFixWithoutUncertaintyIsNamed() throws IOException {
    write("fixes.csv", "time_s,device,x_m,y_m,std_m\n1,d1,3,4,0");

    assertThatThrownBy(() -> locate(false))
        .hasMessageEndingWith("line 2, column std_m: '0' is not from 0.001 to 100 m");
  }

  @Test
  void aReferenceTagReachesTheTrackerOnlyOnceItsSightingIsOverAndPrintsNoRowOfThePast()
      throws IOException {
    write("site.json", SITE);
    write(
        "reads.csv",
        "time_s,gate,antenna,epc,rssi_dbm\n1.8,R9,1,AA01,-60\n1.9,R9,1,AA01,-50\n2.1,R9,1,AA01,-60");

    assertThat(locate(false)).extracting(ForkliftPosition::timeS).containsExactly(0.0, 2.0, 30.0);
    assertThat(tracker.observations)
        .extracting(Observation::timeS)
        .containsExactly(0.0, 2.0, 1.9, 30.0);
    assertThat(tracker.observations).contains(new PositionFix(1.9, 7, 9, 0.5));
  }

  @Test
  void aCrossingReachesTheTrackerAndAReferenceTagIsNeverItsLoad() throws IOException {
    write("site.json", SITE);
    var reads = new StringBuilder("time_s,gate,antenna,epc,rssi_dbm,phase_rad,frequency_mhz\n");
    for (double timeS = 5; timeS < 11; timeS += 0.02) {
      double alongM = 1.5 * (timeS - 8);
      double rangeM = Math.hypot(alongM, 3);
      double phaseRad = -4 * Math.PI * rangeM / 0.3463 % (2 * Math.PI);
      double offAxisCos = Math.max(0.2, (0.5 * alongM + 0.866 * 3) / rangeM);
      double rssiDbm = -33 + 40 * Math.log10(offAxisCos * offAxisCos / rangeM);
      for (String epc : List.of("F1", "BB02", "AA01")) {
        reads.append(timeS + ",G1,1," + epc + "," + rssiDbm + "," + phaseRad + ",865.7\n");
      }
    }
    write("reads.csv", reads.toString());
    locate(false);

    assertThat(tracker.crossings).hasSize(1);
    assertThat(tracker.crossings.get(0).forklift()).isEqualTo("d1");
    assertThat(tracker.crossings.get(0).tags()).containsExactly("BB02");
  }

  @Test
  void aBaselineWithoutItsInputIsRefused() throws IOException {
    write("ranges.csv", "time_s,device,bssid,rssi_dbm\n0,d1,a,-50");
    TrackRecording recording = TrackRecording.read(folder);

    assertThatThrownBy(() -> recording.requireInputFor(TrackMethod.KNN))
        .hasMessageContaining("knn needs a survey");
    assertThatThrownBy(() -> recording.requireInputFor(TrackMethod.EKF))
        .hasMessageContaining("ekf needs range_m");
  }

  @Test
  void smoothingReplacesTheLiveRowsThatHistoryCovers() {
    assertThat(locate(true)).extracting(ForkliftPosition::timeS).containsExactly(0.0, 0.5, 99.0);
  }

  private List<ForkliftPosition> locate(boolean smooth) {
    List<ForkliftPosition> positions = new ArrayList<>();
    TrackRecording.read(folder).locate(tracker, smooth, positions::add);
    return positions;
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }
}
