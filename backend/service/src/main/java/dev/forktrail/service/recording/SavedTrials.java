package dev.forktrail.service.recording;

import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.api.Json;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.recording.Trial.TrialStatus;
import dev.forktrail.service.storage.Sql;
import jakarta.inject.Singleton;
import java.util.List;

/** What is known of trials, wherever they run. */
@Singleton
class SavedTrials {
  private static final String KEPT = "asked > now() - interval '2 hours'";

  private static final String FIND =
      """
      select state, progress, comparison, heard < now() - interval '30 seconds' as silent
      from recording_trial where site = ? and id = ? and\s""";

  /** The two models of a trial. */
  record Models(SiteModel inForce, SiteModel tried) {}

  private final Sql sql;

  SavedTrials(Sql sql) {
    this.sql = sql;
  }

  void add(Trial trial) {
    sql.update(
        "insert into recording_trial (id, site, in_force, tried) values (?, ?, ?, ?)",
        trial.id,
        trial.stretch.site(),
        Json.write(trial.inForce),
        Json.write(trial.tried));
  }

  /** False if it was discarded. */
  boolean update(TrialStatus status) {
    Comparison comparison = status.comparison();
    return sql.update(
            "update recording_trial set state = ?, progress = ?, comparison = nullif(?, ''), heard = now() where id = ?",
            status.state().name(),
            status.progress(),
            comparison == null ? "" : Json.write(comparison),
            status.id())
        == 1;
  }

  /** One whose server went away before its end has failed. */
  TrialStatus status(String site, String id) {
    return require(
        FIND + KEPT,
        row -> {
          Trial.State state = Trial.State.valueOf(row.getString("state"));
          String comparison = row.getString("comparison");
          return state != Trial.State.DONE && row.getBoolean("silent")
              ? new TrialStatus(id, Trial.State.FAILED, 0, null)
              : new TrialStatus(
                  id,
                  state,
                  row.getDouble("progress"),
                  comparison == null ? null : Json.read(comparison, Comparison.class));
        },
        site,
        id);
  }

  Models models(String site, String id) {
    return require(
        "select in_force, tried from recording_trial where site = ? and id = ?",
        row ->
            new Models(
                Json.read(row.getString(1), SiteModel.class),
                Json.read(row.getString(2), SiteModel.class)),
        site,
        id);
  }

  void remove(String id) {
    sql.update("delete from recording_trial where id = ?", id);
  }

  void removeOld() {
    sql.update("delete from recording_trial where not " + KEPT);
  }

  private <T> T require(String query, Sql.RowReader<T> reader, String site, String id) {
    List<T> found = id.matches("[0-9a-f-]{36}") ? sql.query(query, reader, site, id) : List.of();
    return found.stream().findFirst().orElseThrow(() -> Refusal.notFound("trial", id));
  }
}
