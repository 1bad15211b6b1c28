package dev.forktrail.service.site;

import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.account.Caller;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.api.Page;
import dev.forktrail.service.api.Paging;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/sites/{site}/versions")
@Tag(name = "Sites")
@RolesAllowed(Roles.TECHNICIAN)
public class SiteVersionResource {
  private final SiteVersions versions;
  private final SiteChanges changes;
  private final Caller caller;

  SiteVersionResource(SiteVersions versions, SiteChanges changes, Caller caller) {
    this.versions = versions;
    this.changes = changes;
    this.caller = caller;
  }

  @GET
  @Operation(summary = "List the versions of a site's model, the newest first")
  public Page<SiteVersion> list(String site, @BeanParam Paging paging) {
    return paging.pageOfAll(
        versions.list(site, Integer.MAX_VALUE).stream(),
        each -> Long.toString(Long.MAX_VALUE - each.version()));
  }

  @GET
  @Path("/{version}")
  @Operation(summary = "Read an earlier model")
  public SiteModel get(String site, long version) {
    return versions.model(site, version);
  }

  @POST
  @Path("/{version}/restore")
  @Operation(summary = "Save an earlier model as the newest version")
  public SiteVersion restore(String site, long version) {
    changes.configure(site, versions.model(site, version), caller.name());
    return versions.latest(site);
  }
}
