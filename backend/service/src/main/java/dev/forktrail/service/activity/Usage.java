package dev.forktrail.service.activity;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.stream.DoubleStream;

/** Distance and time, as driven with a load, driven without one, and spent standing. */
public record Usage(double loadedM, double emptyM, double loadedS, double emptyS, double idleS) {
  public static final Usage NONE = new Usage(0, 0, 0, 0, 0);

  static final String SUMS =
      "sum(loaded_mm) / 1e3, sum(empty_mm) / 1e3, sum(loaded_ms) / 1e3, sum(empty_ms) / 1e3, sum(idle_ms) / 1e3";

  /** Reads {@link #SUMS} from the row's first columns. */
  static Usage read(ResultSet row) throws SQLException {
    return new Usage(
        row.getDouble(1), row.getDouble(2), row.getDouble(3), row.getDouble(4), row.getDouble(5));
  }

  public double distanceM() {
    return loadedM + emptyM;
  }

  /** The time with a known position. */
  public double trackedS() {
    return loadedS + emptyS + idleS;
  }

  public Usage plus(Usage other) {
    return new Usage(
        loadedM + other.loadedM,
        emptyM + other.emptyM,
        loadedS + other.loadedS,
        emptyS + other.emptyS,
        idleS + other.idleS);
  }

  /** The values of the roll-ups' columns, in their order. */
  long[] thousandths() {
    return DoubleStream.of(loadedM, emptyM, loadedS, emptyS, idleS)
        .mapToLong(value -> Math.round(value * 1e3))
        .toArray();
  }
}
