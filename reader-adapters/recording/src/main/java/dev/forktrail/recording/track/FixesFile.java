package dev.forktrail.recording.track;

import dev.forktrail.engine.observation.AnchorRange;
import dev.forktrail.engine.observation.FixLimit;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.PositionFix;
import dev.forktrail.recording.table.Row;
import dev.forktrail.recording.table.Table;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The optional fixes.csv: a row is a position, or with range_m a range to an anchor there. */
final class FixesFile {
  private FixesFile() {}

  static List<Measurement> read(Path folder) {
    Path file = folder.resolve("fixes.csv");
    List<Measurement> fixes = new ArrayList<>();
    if (Files.exists(file)) {
      Table.read(
          file,
          List.of("time_s", "device", "x_m", "y_m", "std_m"),
          row -> fixes.add(new Measurement(row.text("device"), fix(row))));
    }
    return fixes;
  }

  private static Observation fix(Row row) {
    double timeS = row.number("time_s");
    double x = metres(row, "x_m", FixLimit.COORDINATE);
    double y = metres(row, "y_m", FixLimit.COORDINATE);
    double deviationM = metres(row, "std_m", FixLimit.DEVIATION);
    return Double.isNaN(row.optionalNumber("range_m"))
        ? new PositionFix(timeS, x, y, deviationM)
        : new AnchorRange(
            timeS,
            x,
            y,
            metres(row, "z_m", FixLimit.HEIGHT),
            metres(row, "range_m", FixLimit.RANGE),
            deviationM);
  }

  private static double metres(Row row, String column, FixLimit limit) {
    double valueM = row.number(column);
    if (!limit.allows(valueM)) {
      throw row.error(column, "is not from " + limit.inWords());
    }
    return valueM;
  }
}
