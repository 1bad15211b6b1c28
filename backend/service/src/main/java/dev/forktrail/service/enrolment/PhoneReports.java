package dev.forktrail.service.enrolment;

import dev.forktrail.phone.PhoneUpload;
import dev.forktrail.service.health.LostBatches;
import dev.forktrail.service.storage.Sql;
import dev.forktrail.service.work.Lifecycle;
import dev.forktrail.service.work.Locks;
import dev.forktrail.service.work.Worker;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what uploads say about their phones. It saves in the background, so that no upload waits.
 */
@Singleton
public class PhoneReports {
  private static final Duration SAVE_EVERY = Duration.ofSeconds(2);
  private static final Duration LOSS_SHOWS_FOR = Duration.ofMinutes(10);

  private record Report(String model, Instant time, long droppedBatches) {
    /** An upload that was overtaken carries an older total. */
    Report then(Report next) {
      return new Report(next.model, next.time, Math.max(droppedBatches, next.droppedBatches));
    }
  }

  private final Sql sql;
  private final LostBatches lostBatches;
  private final Locks locks;
  private final Map<String, Report> unsavedByToken = new ConcurrentHashMap<>();
  private @Nullable Worker worker;

  PhoneReports(Sql sql, LostBatches lostBatches, Locks locks) {
    this.locks = locks;
    this.sql = sql;
    this.lostBatches = lostBatches;
  }

  public void heard(String tokenId, PhoneUpload upload) {
    unsavedByToken.merge(
        tokenId,
        new Report(
            Objects.requireNonNullElse(upload.model(), ""),
            Instant.now(),
            Objects.requireNonNullElse(upload.droppedBatches(), 0L)),
        Report::then);
  }

  private void save() {
    Map<String, Report> unsaved = new TreeMap<>(unsavedByToken);
    unsaved.forEach(
        (tokenId, report) -> {
          if (lostBatches.hasRisen(tokenId, report.droppedBatches())) {
            tellLoss(tokenId, report);
          }
        });
    save(unsaved);
    unsaved.forEach(unsavedByToken::remove);
    lostBatches.showOnly(
        sql.query(
            """
            select distinct on (site, forklift) site, forklift, dropped_batches, last_drop
            from phone join token on id = phone.token where last_drop > ? order by site, forklift, last_drop desc""",
            row ->
                new LostBatches.Loss(
                    row.getString(1),
                    row.getString(2),
                    row.getLong(3),
                    Sql.instant(row, "last_drop")),
            Instant.now().minus(LOSS_SHOWS_FOR)));
  }

  /** Several servers hear the same total, and the first to save it tells of it. */
  private void tellLoss(String tokenId, Report report) {
    locks.run(
        "losses of " + tokenId,
        () -> {
          lostBatches.tell(tokenId, report.droppedBatches(), report.time());
          save(Map.of(tokenId, report));
        });
  }

  private void save(Map<String, Report> byToken) {
    sql.updateEach(
        """
        insert into phone select id, false, ?, ?, ?, case when ? then ?::timestamptz end
        from token where id = ? for key share
        on conflict (token) do update set
          model = coalesce(nullif(excluded.model, ''), phone.model),
          last_upload = greatest(phone.last_upload, excluded.last_upload),
          dropped_batches = greatest(phone.dropped_batches, excluded.dropped_batches),
          last_drop = case when excluded.dropped_batches > phone.dropped_batches
            then excluded.last_drop else phone.last_drop end""",
        byToken.entrySet(),
        each -> {
          Report report = each.getValue();
          return List.of(
              report.model(),
              report.time(),
              report.droppedBatches(),
              report.droppedBatches() > 0,
              report.time(),
              each.getKey());
        });
  }

  void start(@Observes @Priority(Lifecycle.START_SENDERS) StartupEvent startup) {
    worker = Worker.start("Phone reports", SAVE_EVERY, this::save);
  }

  void stop(@Observes @Priority(Lifecycle.STOP_SENDERS) ShutdownEvent shutdown) {
    if (worker != null) {
      worker.close();
    }
  }
}
