package dev.forktrail.service.enrolment;

import dev.forktrail.engine.site.AccessPoint;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.account.Caller;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.site.Sites;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/sites/{site}/forklifts/{forklift}/phone-settings")
@Tag(name = "Phones")
@RolesAllowed(Roles.PHONE)
public class PhoneSettingsResource {
  /** What a phone must know of its site. */
  public record PhoneSettings(String siteName, List<RangingTarget> accessPoints) {}

  /** An access point and its place, by which the phone picks the most useful ones. */
  public record RangingTarget(String bssid, double x, double y, double heightM) {
    static RangingTarget of(AccessPoint point) {
      return new RangingTarget(
          point.bssid(), point.position().x(), point.position().y(), point.heightM());
    }
  }

  private final Sites sites;
  private final Caller caller;

  PhoneSettingsResource(Sites sites, Caller caller) {
    this.sites = sites;
    this.caller = caller;
  }

  @GET
  @Operation(summary = "Read the site's name and the access points to range to")
  public PhoneSettings get(String site, String forklift) {
    caller.requirePhoneOf(forklift);
    SiteModel model = sites.require(site);
    if (model.forklift(forklift).isEmpty()) {
      throw Refusal.notFound("forklift", forklift);
    }
    return new PhoneSettings(
        model.name(), model.accessPoints().stream().map(RangingTarget::of).toList());
  }
}
