package dev.forktrail.service.run;

import dev.forktrail.engine.event.HealthChanged;
import dev.forktrail.engine.health.Device;
import dev.forktrail.engine.health.HealthProblem;
import dev.forktrail.engine.health.Symptom;
import dev.forktrail.engine.health.Trouble;
import dev.forktrail.service.api.Json;
import java.sql.ResultSet;
import java.sql.SQLException;

/**
 * The decision on an entry that failed. It is saved, so that every replay does as the live run did.
 *
 * @param pausesDevice the device's batches are passed over until the end
 * @param timeS the site's clock at the decision
 * @param sinceS when the device's problem began, which rulings that overlap share
 * @param reportPosition the entry that carries the report: this one, unless it was saved before
 * @param endPosition the clock tick that ended the problem, or {@link #OPEN}
 */
public record Ruling(
    long position,
    Omission omission,
    Device device,
    boolean pausesDevice,
    String evidence,
    double timeS,
    double sinceS,
    long reportPosition,
    long endPosition) {
  static final long OPEN = Long.MAX_VALUE;
  static final int LASTS_S = 60;

  /** Reads a row of {@code set_aside}. */
  public static Ruling read(ResultSet row) throws SQLException {
    Ruling ruling = Json.read(row.getString("ruling"), Ruling.class);
    return row.getObject("end_position") == null
        ? ruling
        : ruling.endedAt(row.getLong("end_position"));
  }

  Ruling endedAt(long tickPosition) {
    return new Ruling(
        position,
        omission,
        device,
        pausesDevice,
        evidence,
        timeS,
        sinceS,
        reportPosition,
        tickPosition);
  }

  boolean holds(Device other, long atPosition) {
    return position < atPosition && atPosition < endPosition && device.equals(other);
  }

  HealthChanged report(HealthChanged.Phase phase, double atS) {
    return new HealthChanged(
        atS, phase, new HealthProblem(new Symptom(device, Trouble.SET_ASIDE, evidence), sinceS));
  }
}
