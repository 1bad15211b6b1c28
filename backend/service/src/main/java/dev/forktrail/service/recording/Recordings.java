package dev.forktrail.service.recording;

import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.journal.SeenBatches;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.recording.archive.RecordingWriter;
import dev.forktrail.recording.site.SiteHistory;
import dev.forktrail.service.api.Json;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.journal.JournalHistory;
import dev.forktrail.service.privacy.Privacy;
import dev.forktrail.service.storage.Sql;
import dev.forktrail.service.storage.Times;
import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Exports stretches of the journal as recordings. */
@Singleton
public class Recordings {
  public static final String MEDIA_TYPE = "application/zip";

  /** A whole day, also when the clocks go back. */
  public static final Duration LONGEST = Duration.ofHours(25);

  /** A device's clock may run a little ahead of the ticks. */
  private static final Duration EARLY = Duration.ofSeconds(10);

  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'").withZone(ZoneOffset.UTC);

  private static final String VERSIONS =
      """
      from site_version where site = ? and valid_from < ? and position >= (
        select coalesce(max(position), 0) from site_version where site = ? and valid_from <= ?)""";

  private final JournalHistory journal;
  private final Privacy privacy;
  private final Sql sql;

  Recordings(JournalHistory journal, Privacy privacy, Sql sql) {
    this.journal = journal;
    this.privacy = privacy;
    this.sql = sql;
  }

  /** The start of what can be downloaded or replayed. */
  public Optional<Instant> keptFrom(String site) {
    return journal.keptFrom(site);
  }

  /** Refuses a stretch that this caller cannot download, while an error can still be sent. */
  public void check(Stretch stretch, Predicate<String> hasRole) {
    privacy.requireForklifts(stretch.site(), hasRole);
    stretch.requireAtMost(LONGEST, "A recording");
    requireKept(stretch);
    if (versions("select count(*) ", row -> row.getLong(1), "", stretch).get(0)
        > SiteHistory.MOST_CHANGES + 1) {
      throw Refusal.badRequest(
          "A recording holds at most %s changes of the site; choose a shorter period"
              .formatted(SiteHistory.MOST_CHANGES));
    }
  }

  void requireKept(Stretch stretch) {
    keptFrom(stretch.site())
        .filter(kept -> !kept.isBefore(stretch.to()))
        .ifPresent(
            kept -> {
              throw Refusal.unusable("Nothing is kept from before " + kept);
            });
  }

  public static String fileName(Stretch stretch) {
    return "%s-%s-%s.zip"
        .formatted(stretch.site(), STAMP.format(stretch.from()), STAMP.format(stretch.to()));
  }

  /** Streams the zip file of a checked stretch. */
  public void write(Stretch stretch, String actor, OutputStream out) throws IOException {
    Log.infof("%s downloads the recording %s", actor, fileName(stretch));
    SeenBatches seen = new SeenBatches();
    try (var recording = new RecordingWriter(out, historyOf(stretch))) {
      journal.read(
          stretch.site(),
          stretch.from().minus(EARLY),
          stretch.lastArrival(),
          entry -> {
            if (entry instanceof ObservationBatch batch && seen.add(batch)) {
              batch.observations().stream()
                  .filter(observation -> stretch.holds(observation.timeS()))
                  .forEach(observation -> recording.write(batch.source().id(), observation));
            }
          });
      recording.finish();
    }
  }

  private SiteHistory historyOf(Stretch stretch) {
    List<Map.Entry<Double, SiteModel>> versions =
        versions(
            "select valid_from, model ",
            row ->
                Map.entry(
                    Times.seconds(Sql.instant(row, "valid_from")),
                    Json.read(row.getString("model"), SiteModel.class)),
            " order by position",
            stretch);
    NavigableMap<Double, SiteModel> changes = new TreeMap<>();
    versions.stream().skip(1).forEach(it -> changes.put(it.getKey(), it.getValue()));
    return new SiteHistory(
        versions.isEmpty() ? SiteModel.EMPTY : versions.get(0).getValue(), changes);
  }

  private <T> List<T> versions(String select, Sql.RowReader<T> reader, String order, Stretch of) {
    return sql.query(select + VERSIONS + order, reader, of.site(), of.to(), of.site(), of.from());
  }
}
