package dev.forktrail.service.forklift;

import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.phone.PhoneAdapter;
import dev.forktrail.phone.PhoneUpload;
import dev.forktrail.service.account.Caller;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.api.Given;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.enrolment.PhoneReports;
import dev.forktrail.service.incident.DriverNews;
import dev.forktrail.service.incident.Drivers;
import dev.forktrail.service.incident.Warning;
import dev.forktrail.service.site.Sites;
import dev.forktrail.service.storage.Times;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/sites/{site}/forklifts/{forklift}/batches")
@Tag(name = "Phones")
@RolesAllowed(Roles.PHONE)
public class PhoneResource {
  /**
   * The batch is on disk, and the phone may drop it. The rest is for the driver's screen.
   *
   * @param serverTime to tell the age of the position and warnings by
   * @param position the latest; absent until there is one after the server's start
   */
  public record Receipt(
      String bootId,
      long sequence,
      Instant serverTime,
      @Nullable PositionView position,
      List<Warning> warnings) {}

  private final Uploads uploads;
  private final Caller caller;
  private final Drivers drivers;
  private final Sites sites;
  private final PhoneReports reports;
  private final Map<String, PhoneAdapter> adapters = new ConcurrentHashMap<>();

  PhoneResource(
      Uploads uploads, Caller caller, Drivers drivers, Sites sites, PhoneReports reports) {
    this.reports = reports;
    this.uploads = uploads;
    this.caller = caller;
    this.drivers = drivers;
    this.sites = sites;
  }

  @POST
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Upload a batch of ranges, scans and motion; a retry counts once")
  public Uni<Receipt> upload(String site, String forklift, PhoneUpload upload) {
    String tokenId = caller.requirePhoneOf(forklift);
    SiteModel model = sites.require(site);
    return uploads
        .store(site, forklift, () -> batch(site, forklift, Given.body(upload)))
        .invoke(() -> reports.heard(tokenId, upload))
        .map(stored -> receipt(upload, forklift, drivers.newsFor(site, forklift), model));
  }

  private static Receipt receipt(
      PhoneUpload upload, String forklift, DriverNews news, SiteModel model) {
    double nowS = Times.nowS();
    return new Receipt(
        upload.bootId(),
        upload.sequence(),
        Times.instant(nowS),
        news.position() == null ? null : PositionView.of(news.position()),
        news.warnings(forklift, model, nowS));
  }

  private ObservationBatch batch(String site, String forklift, PhoneUpload upload) {
    PhoneAdapter adapter = adapters.computeIfAbsent(site, unused -> new PhoneAdapter());
    return Refusal.orInvalid("", () -> adapter.toBatch(forklift, upload, Times.nowS()));
  }
}
