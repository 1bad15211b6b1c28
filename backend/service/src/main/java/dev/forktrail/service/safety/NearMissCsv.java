package dev.forktrail.service.safety;

import static dev.forktrail.recording.table.TableWriter.code;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.recording.table.TableWriter;
import dev.forktrail.service.site.Sites;
import jakarta.inject.Singleton;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/** Near misses for a spreadsheet, the last decided first. */
@Singleton
public class NearMissCsv {
  private static final int PAGE = 1000;
  private static final DateTimeFormatter LOCAL =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

  private final Sites sites;
  private final NearMisses nearMisses;

  NearMissCsv(Sites sites, NearMisses nearMisses) {
    this.sites = sites;
    this.nearMisses = nearMisses;
  }

  /** The forklifts' columns stay empty unless {@code named}. */
  public void write(String site, NearMissFilter filter, boolean named, OutputStream out)
      throws IOException {
    SiteModel model = sites.require(site);
    Places places = new Places(model);
    ZoneId zone = ZoneId.of(model.timeZone());
    // Without the byte order mark, Excel does not read the file as UTF-8.
    Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8)).append('\uFEFF');
    var table =
        new TableWriter(
            text,
            "id",
            "time",
            "site_time",
            "forklift",
            "other_forklift",
            "zone",
            "nearest_gate",
            "x",
            "y",
            "kind",
            "severity",
            "time_to_collision_s",
            "post_encroachment_s",
            "closest_gap_m",
            "closing_speed_mps",
            "probability",
            "verdict",
            "note",
            "reviewed_by",
            "reviewed_at");
    long beforeId = Long.MAX_VALUE;
    List<NearMissView> page;
    do {
      page = nearMisses.list(site, filter, beforeId, PAGE);
      for (NearMissView miss : page) {
        Point place = new Point(miss.x(), miss.y());
        table.row(
            miss.id(),
            miss.time(),
            LOCAL.format(miss.time().atZone(zone)),
            named && !miss.forklifts().isEmpty() ? code(miss.forklifts().get(0)) : null,
            named && !miss.forklifts().isEmpty() ? code(miss.forklifts().get(1)) : null,
            code(places.zone(place)),
            code(places.gate(place)),
            miss.x(),
            miss.y(),
            miss.kind(),
            miss.severity(),
            miss.timeToCollisionS(),
            miss.postEncroachmentS(),
            miss.closestGapM(),
            miss.closingSpeedMps(),
            miss.probability(),
            miss.verdict(),
            code(miss.note()),
            code(miss.reviewedBy()),
            miss.reviewedAt());
        beforeId = Long.parseLong(miss.id());
      }
    } while (page.size() == PAGE);
    text.flush();
  }
}
