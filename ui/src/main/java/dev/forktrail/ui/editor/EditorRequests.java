package dev.forktrail.ui.editor;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.forktrail.engine.site.AccessPoint;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.recording.table.Decimals;
import dev.forktrail.service.api.Given;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.plan.PlanImages;
import dev.forktrail.service.site.SiteChanges;
import dev.forktrail.service.site.SiteReview;
import dev.forktrail.service.site.SiteVersion;
import dev.forktrail.service.site.SiteVersions;
import dev.forktrail.service.site.Sites;
import dev.forktrail.service.transfer.AccessPointImports;
import dev.forktrail.service.transfer.ImportOptions;
import dev.forktrail.service.transfer.SiteArchives;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Answers the requests of {@code assets/editor/server.js}. */
@Singleton
class EditorRequests {
  private static final int MOST_VERSIONS = 200;

  record Saved(SiteVersion stamp, SiteModel model) {}

  record Draft(long version, SiteModel model) {}

  record Checked(SiteReview review, SiteVersion latest) {}

  /** A spreadsheet in base64, with the draft's access points. */
  record Sheet(String file, List<AccessPoint> known, Decimals.@Nullable Mark decimal) {}

  private final Sites sites;
  private final SiteVersions versions;
  private final SiteChanges changes;
  private final PlanImages images;
  private final SiteArchives archives;
  private final ObjectMapper json;

  EditorRequests(
      Sites sites,
      SiteVersions versions,
      SiteChanges changes,
      PlanImages images,
      SiteArchives archives,
      ObjectMapper json) {
    this.sites = sites;
    this.versions = versions;
    this.changes = changes;
    this.images = images;
    this.archives = archives;
    this.json = json;
  }

  Object answer(String path, String site, byte[] body, String user) throws IOException {
    if (path.equals("/create")) {
      changes.create(site, read(body, SiteModel.class), user);
      return versions.latest(site);
    }
    sites.require(site);
    return switch (path) {
      case "/latest" -> saved(site, versions.latest(site));
      case "/versions" -> versions.list(site, MOST_VERSIONS);
      case "/version" -> versions.model(site, read(body, Long.class));
      case "/check" ->
          new Checked(SiteReview.of(read(body, SiteModel.class)), versions.latest(site));
      case "/save" -> {
        Draft draft = read(body, Draft.class);
        yield saved(site, changes.replace(site, draft.version(), draft.model(), user));
      }
      case "/picture" -> images.save(site, body);
      case "/export" -> archives.write(site, read(body, SiteModel.class));
      case "/import" -> archives.read(site, body);
      case "/access-points" -> accessPoints(read(body, Sheet.class));
      default -> throw Refusal.notFound("request", path);
    };
  }

  private Saved saved(String site, SiteVersion stamp) {
    return new Saved(stamp, versions.model(site, stamp.version()));
  }

  private static AccessPointImports.Reading accessPoints(Sheet sheet) {
    byte[] file = Refusal.orBadRequest(() -> Base64.getDecoder().decode(sheet.file()));
    return AccessPointImports.read(
        sheet.known(), file, new ImportOptions(null, sheet.decimal(), null));
  }

  private <T> T read(byte[] body, Class<T> type) throws IOException {
    return Given.body(json.readValue(body, type));
  }
}
