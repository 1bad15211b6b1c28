package dev.forktrail.app.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import java.util.List;

/** Makes two stored snapshots look like another release's, and one's calibration unreadable. */
final class CalibrationCheck {
  private final Outside postgres;
  private final List<String> learned;

  CalibrationCheck(Outside postgres) throws SQLException {
    this.postgres = postgres;
    learned = learned(StoredSet.TAUGHT);
    assertThat(learned).isNotEqualTo(learned(StoredSet.UNTAUGHT));
    postgres.run(
        "update engine_snapshot set version = 0, state = '' where site <> '"
            + StoredSet.WAREHOUSE
            + "'");
    postgres.run(
        "update engine_snapshot set learned = '' where site = '" + StoredSet.UNTAUGHT + "'");
  }

  /** For after an orderly stop, which writes new snapshots. */
  void hasOutlivedItsSnapshot(String log) throws SQLException {
    assertThat(log)
        .contains(StoredSet.UNTAUGHT + " must learn its calibration again")
        .doesNotContain("ERROR");
    assertThat(postgres.query("select site from engine_snapshot where version = 0")).isEmpty();
    assertThat(learned(StoredSet.TAUGHT)).isEqualTo(learned);
  }

  private List<String> learned(String site) throws SQLException {
    return postgres.query("select md5(learned) from engine_snapshot where site = '" + site + "'");
  }
}
