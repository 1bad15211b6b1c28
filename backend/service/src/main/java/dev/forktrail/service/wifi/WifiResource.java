package dev.forktrail.service.wifi;

import dev.forktrail.engine.survey.CoverageMap;
import dev.forktrail.service.account.Roles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/sites/{site}/wifi")
@Tag(name = "Wi-Fi")
@RolesAllowed(Roles.TECHNICIAN)
public class WifiResource {
  /** All of them. */
  public record AccessPointList(List<WifiPlans.Standing> items) {}

  private final WifiPlans plans;

  WifiResource(WifiPlans plans) {
    this.plans = plans;
  }

  @GET
  @Path("/coverage")
  @Operation(summary = "Read the expected accuracy, and where more access points would help most")
  public CoverageMap coverage(String site) {
    return plans.coverage(site);
  }

  @GET
  @Path("/access-points")
  @Operation(summary = "List the access points with their health and learned range bias")
  public AccessPointList biases(String site) {
    return new AccessPointList(plans.accessPoints(site));
  }
}
