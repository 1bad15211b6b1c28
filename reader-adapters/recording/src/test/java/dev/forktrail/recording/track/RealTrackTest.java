package dev.forktrail.recording.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.site.Point;
import dev.forktrail.recording.table.Table;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class RealTrackTest {
  private static final double WARM_UP_S = 2;

  @Test
  void followsIntelsOfficeRunToAboutAMetreWithAnHonestRadius() {
    Path folder =
        Path.of(System.getProperty("forktrail.shared", ""), "recordings/tracks/intel-office1");
    assumeTrue(Files.isDirectory(folder), "The recording " + folder + " is absent");
    TreeMap<Double, ForkliftPosition> positions = new TreeMap<>();
    TrackRecording.read(folder).locate(1, position -> positions.put(position.timeS(), position));
    var errorsM = new DoubleSummaryStatistics();
    var inside = new DoubleSummaryStatistics();
    Table.read(
        folder.resolve("truth/track.csv"),
        List.of("time_s", "x_m", "y_m"),
        row -> {
          if (row.number("time_s") >= positions.firstKey() + WARM_UP_S) {
            ForkliftPosition said = positions.floorEntry(row.number("time_s")).getValue();
            Point truth = new Point(row.number("x_m"), row.number("y_m"));
            double errorM = truth.distanceTo(new Point(said.x(), said.y()));
            errorsM.accept(errorM);
            inside.accept(errorM <= said.accuracyM() ? 1 : 0);
          }
        });
    assertThat(errorsM.getAverage()).isLessThan(1.0);
    assertThat(inside.getAverage()).isGreaterThan(0.9);
  }
}
