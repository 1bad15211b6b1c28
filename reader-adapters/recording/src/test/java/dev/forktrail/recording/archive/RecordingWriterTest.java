package dev.forktrail.recording.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.observation.DetectorAlarm;
import dev.forktrail.engine.observation.Range;
import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.engine.site.AccessPoint;
import dev.forktrail.engine.site.Antenna;
import dev.forktrail.engine.site.Forklift;
import dev.forktrail.engine.site.Gate;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.Reader;
import dev.forktrail.engine.site.SafetySettings;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.recording.gate.GateMethod;
import dev.forktrail.recording.gate.GateRecording;
import dev.forktrail.recording.site.SiteHistory;
import dev.forktrail.recording.table.TableException;
import dev.forktrail.recording.track.TrackRecording;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordingWriterTest {
  private static final double NONE = Double.NaN;

  @TempDir Path folder;

  @Test
  void everyVersionOfTheSiteComesBackAsItWas() throws IOException {
    SiteHistory site = changing(site("G1", 0), 10.25, site("G2", 5));

    assertThat(RecordingZip.read(zipOf(site, recording -> {}), SiteHistory::read)).isEqualTo(site);
  }

  @Test
  void aReadGoesToTheGateThatItsAntennaServedAtItsTime() throws IOException {
    Path zip =
        zipOf(
            changing(site("G1", 0), 10, site("G2", 0)),
            recording -> {
              recording.write("R1", new TagRead(11.000001, 1, "AB", -60.25, 1.5, 865.7, 1, 1));
              recording.write("R1", new TagRead(9, 0, "AB", 12, NONE, NONE, 0, 3));
              recording.write("R1", new TagRead(9, 4, "CD", -70, NONE, NONE, 0, 1));
            });

    assertThat(rows(zip, "reads.csv"))
        .containsExactly("11.000001,G2,1,AB,-60.25,1.5,865.7,1,1", "9,G1,,AB,,,,,3");
    assertThat(rows(zip, "other-reads.csv")).containsExactly("9,R1,4,CD,-70,,,,1");
    assertThat(RecordingZip.read(zip, GateRecording::read).crossings(GateMethod.FUSED)).isEmpty();
  }

  @Test
  void locateFollowsAccessPointsThatWereMovedInsideTheStretch() throws IOException {
    Path zip =
        zipOf(
            changing(site("G1", 0), 10, site("G1", 8)),
            recording -> {
              for (int i = 0; i < 300; i++) {
                recording.write("FL1", new Range(i / 10.0, bssid(i % 4), Math.sqrt(200), 0.2, -50));
              }
            });
    List<ForkliftPosition> track = new ArrayList<>();

    RecordingZip.read(zip, TrackRecording::read).locate(1, track::add);

    assertThat(track).filteredOn(it -> it.timeS() == 9).singleElement().matches(near(10));
    assertThat(track).last().matches(near(18));
  }

  @Test
  void aDetectorsWordsStayTextInASpreadsheet() throws IOException {
    var alarm = new DetectorAlarm(1, true, "=1+1", NONE, NONE, NONE, NONE);
    Path zip = zipOf(SiteHistory.of(site("G1", 0)), recording -> recording.write("FL1", alarm));

    assertThat(rows(zip, "alarms.csv")).containsExactly("1,FL1,true,'=1+1");
  }

  @Test
  void aDownloadThatBrokeOffIsRefused() throws IOException {
    Path zip = folder.resolve("cut.zip");
    try (OutputStream out = Files.newOutputStream(zip)) {
      new RecordingWriter(out, SiteHistory.of(site("G1", 0))).close();
    }

    assertThatThrownBy(() -> RecordingZip.read(zip, GateRecording::read))
        .isInstanceOf(TableException.class)
        .hasMessageEndingWith("is not a whole, readable zip file; download it again");
  }

  @Test
  void aChangeMayOnlyNameAFileOfTheRecording() throws IOException {
    Files.writeString(folder.resolve("site-changes.csv"), "time_s,file\n1,../site.json\n");

    assertThatThrownBy(() -> SiteHistory.read(folder))
        .hasMessageEndingWith("is not a .json file of this folder");
  }

  private static Predicate<ForkliftPosition> near(double x) {
    return position -> Math.hypot(position.x() - x, position.y() - 10) < 1.5;
  }

  private Path zipOf(SiteHistory site, Consumer<RecordingWriter> fill) throws IOException {
    Path zip = folder.resolve("recording.zip");
    try (var recording = new RecordingWriter(Files.newOutputStream(zip), site)) {
      fill.accept(recording);
      recording.finish();
    }
    return zip;
  }

  private static List<String> rows(Path zip, String name) throws IOException {
    try (FileSystem files = FileSystems.newFileSystem(zip)) {
      return Files.readString(files.getPath(name)).lines().skip(1).toList();
    }
  }

  private static SiteHistory changing(SiteModel first, double atS, SiteModel then) {
    return new SiteHistory(first, new TreeMap<>(Map.of(atS, then)));
  }

  private static String bssid(int corner) {
    return "02:00:00:00:00:0" + corner;
  }

  private static SiteModel site(String gate, double eastM) {
    List<Antenna> overhead = List.of(Antenna.overhead(1));
    return SiteModel.builder()
        .readers(List.of(new Reader("R1", "reader", 5084, null, true)))
        .gates(List.of(new Gate(gate, new Point(0, 0), 0, 4, "in", "out", "R1", overhead)))
        .accessPoints(
            IntStream.range(0, 4)
                .mapToObj(
                    i ->
                        new AccessPoint(bssid(i), new Point(eastM + i % 2 * 20, i < 2 ? 0 : 20), 2))
                .toList())
        .forklifts(List.of(new Forklift("FL1", List.of("F1"), 2, 3, 1.2)))
        .safety(SafetySettings.USUAL)
        .shifts(SiteModel.EMPTY.workShifts())
        .build();
  }
}
