package dev.forktrail.recording.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.signal.Place;
import dev.forktrail.engine.signal.SignalLocator;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.recording.site.SiteHistory;
import dev.forktrail.recording.table.Table;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealSurveyTest {
  private static final double WARM_UP_S = 2;

  @ParameterizedTest
  @CsvSource({"feng-corridor,0.65", "feng-lecture-theatre,0.65", "rssi-lib1,2.3", "rssi-dsi1,4.3"})
  void fingerprintsAloneFindRealPhonesWithAnHonestRadius(String name, double mostErrorM) {
    Path folder = Path.of(System.getProperty("forktrail.shared", ""), "recordings/surveyed", name);
    assumeTrue(Files.isDirectory(folder), "The recording " + folder + " is absent");
    Map<String, NavigableMap<Double, Place>> tracks = locate(folder);
    var errorsM = new DoubleSummaryStatistics();
    var inside = new DoubleSummaryStatistics();
    var radiiM = new DoubleSummaryStatistics();
    Table.read(
        folder.resolve("truth/track.csv"),
        List.of("time_s", "device", "x_m", "y_m"),
        row -> {
          NavigableMap<Double, Place> track = tracks.get(row.text("device"));
          if (row.number("time_s") >= Math.min(track.firstKey() + WARM_UP_S, track.lastKey())) {
            Place said = track.floorEntry(row.number("time_s")).getValue();
            Point truth = new Point(row.number("x_m"), row.number("y_m"));
            double errorM = truth.distanceTo(new Point(said.x(), said.y()));
            errorsM.accept(errorM);
            inside.accept(errorM <= said.accuracyM() ? 1 : 0);
            radiiM.accept(said.accuracyM());
          }
        });
    assertThat(errorsM.getAverage()).isLessThan(mostErrorM);
    assertThat(inside.getAverage()).isGreaterThan(0.9);
    assertThat(radiiM.getAverage()).isLessThan(3 * errorsM.getAverage());
  }

  private static Map<String, NavigableMap<Double, Place>> locate(Path folder) {
    Map<String, TreeMap<Double, List<Observation>>> batches = new TreeMap<>();
    for (Measurement it : Measurement.readAll(folder)) {
      batches
          .computeIfAbsent(it.device(), device -> new TreeMap<>())
          .computeIfAbsent(it.timeS(), timeS -> new ArrayList<>())
          .add(it.observation());
    }
    SignalLocator locator = new SignalLocator();
    locator.configure(
        RecordedSite.read(
                folder,
                SiteHistory.of(SiteModel.EMPTY),
                SiteHistory.of(SiteModel.EMPTY),
                batches.keySet())
            .first());
    Map<String, NavigableMap<Double, Place>> tracks = new HashMap<>();
    batches.forEach(
        (device, scans) -> {
          NavigableMap<Double, Place> track = tracks.computeIfAbsent(device, it -> new TreeMap<>());
          scans.forEach(
              (timeS, scan) ->
                  locator.locate(device, scan, false).ifPresent(it -> track.put(timeS, it)));
        });
    return tracks;
  }
}
