package dev.forktrail.service.site;

import dev.forktrail.engine.site.AccessPoint;
import dev.forktrail.engine.site.Gate;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.site.Zone;
import dev.forktrail.service.account.Caller;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.api.Given;
import dev.forktrail.service.api.Page;
import dev.forktrail.service.api.Paging;
import dev.forktrail.service.api.Refusal;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/v1/sites")
@Tag(name = "Sites")
@RolesAllowed({Roles.VIEWER, Roles.INTEGRATION})
public class SiteResource {
  private final Sites sites;
  private final SiteChanges changes;
  private final AccessPointHealth health;
  private final Caller caller;

  SiteResource(Sites sites, SiteChanges changes, AccessPointHealth health, Caller caller) {
    this.health = health;
    this.sites = sites;
    this.changes = changes;
    this.caller = caller;
  }

  @GET
  @Operation(summary = "List the sites that you may see")
  public Page<SiteSummary> list(@BeanParam Paging paging) {
    return paging.pageOfAll(caller.sites().among(sites).stream(), SiteSummary::id);
  }

  @GET
  @Path("/{site}")
  @Operation(summary = "Read a site's model")
  public SiteModel get(String site) {
    return sites.require(site);
  }

  @PUT
  @Path("/{site}")
  @Consumes(MediaType.APPLICATION_JSON)
  @RolesAllowed(Roles.TECHNICIAN)
  @Operation(summary = "Create a site (201) or replace its model (200)")
  public RestResponse<SiteModel> put(
      String site,
      @QueryParam("ifVersion")
          @Parameter(description = "Answer 409 unless this is still the newest version")
          @Nullable Long ifVersion,
      SiteModel model) {
    boolean known = sites.model(site).isPresent();
    if (ifVersion == null) {
      changes.configure(site, Given.body(model), caller.name());
    } else {
      changes.replace(site, ifVersion, Given.body(model), caller.name());
    }
    return RestResponse.status(known ? RestResponse.Status.OK : RestResponse.Status.CREATED, model);
  }

  @GET
  @Path("/{site}/checks")
  @Operation(summary = "List what is probably a mistake in the model")
  public SiteReview checks(String site) {
    return SiteReview.of(sites.require(site));
  }

  @GET
  @Path("/{site}/zones")
  @Operation(summary = "List zones")
  public Page<Zone> zones(String site, @BeanParam Paging paging) {
    return paging.pageOfAll(sites.require(site).zones().stream(), Zone::id);
  }

  @GET
  @Path("/{site}/gates")
  @Operation(summary = "List gates")
  public Page<Gate> gates(String site, @BeanParam Paging paging) {
    return paging.pageOfAll(sites.require(site).gates().stream(), Gate::id);
  }

  @GET
  @Path("/{site}/gates/{gate}")
  @Operation(summary = "Read a gate")
  public Gate gate(String site, String gate) {
    return sites.require(site).gate(gate).orElseThrow(() -> Refusal.notFound("gate", gate));
  }

  @GET
  @Path("/{site}/access-points")
  @Operation(summary = "List access points with their health")
  public Page<AccessPointView> accessPoints(String site, @BeanParam Paging paging) {
    Page<AccessPoint> page =
        paging.pageOfAll(sites.require(site).accessPoints().stream(), AccessPoint::bssid);
    return new Page<>(health.viewsOf(site, page.items()), page.next());
  }
}
