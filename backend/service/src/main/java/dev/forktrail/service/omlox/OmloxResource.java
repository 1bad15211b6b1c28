package dev.forktrail.service.omlox;

import dev.forktrail.service.account.Roles;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.forklift.Forklifts;
import dev.forktrail.service.site.Sites;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/sites/{site}/omlox/v2/providers")
@Tag(name = "omlox")
@RolesAllowed({Roles.VIEWER, Roles.INTEGRATION})
public class OmloxResource {
  /** A forklift as a source of locations. */
  public record OmloxProvider(String id, String type) {}

  private final Sites sites;
  private final Forklifts forklifts;

  OmloxResource(Sites sites, Forklifts forklifts) {
    this.sites = sites;
    this.forklifts = forklifts;
  }

  @GET
  @Path("/summary")
  @Operation(summary = "List the forklifts as omlox location providers")
  public List<OmloxProvider> providers(String site) {
    return sites.require(site).forklifts().stream()
        .map(forklift -> new OmloxProvider(forklift.id(), OmloxLocation.PROVIDER_TYPE))
        .toList();
  }

  @GET
  @Path("/locations")
  @Operation(summary = "List the forklifts' last known positions as omlox locations")
  public List<OmloxLocation> locations(String site) {
    Instant now = Instant.now();
    return forklifts.latestPositions(site).stream()
        .map(position -> OmloxLocation.of(site, position, now))
        .toList();
  }

  @GET
  @Path("/{forklift}/location")
  @Operation(summary = "Read a forklift's last known position as an omlox location")
  public OmloxLocation location(String site, String forklift) {
    return locations(site).stream()
        .filter(location -> location.providerId().equals(forklift))
        .findFirst()
        .orElseThrow(() -> Refusal.notFound("located forklift", forklift));
  }
}
