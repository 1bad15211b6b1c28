package dev.forktrail.service.site;

import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.account.Caller;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.transfer.SiteArchives;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/v1/sites/{site}/file")
@Tag(name = "Sites")
@RolesAllowed(Roles.TECHNICIAN)
public class SiteFileResource {
  private final Sites sites;
  private final SiteChanges changes;
  private final SiteArchives archives;
  private final Caller caller;

  SiteFileResource(Sites sites, SiteChanges changes, SiteArchives archives, Caller caller) {
    this.sites = sites;
    this.changes = changes;
    this.archives = archives;
    this.caller = caller;
  }

  @GET
  @Produces(SiteArchives.MEDIA_TYPE)
  @Operation(summary = "Download the site's model and floor plan as one zip file")
  public Response download(String site) throws IOException {
    return Response.ok(archives.write(site, sites.require(site)))
        .header("Content-Disposition", "attachment; filename=\"" + site + "-site.zip\"")
        .build();
  }

  @PUT
  @Consumes(MediaType.WILDCARD)
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(summary = "Create a site (201) or replace its model (200) from such a file")
  public RestResponse<SiteModel> upload(String site, byte @Nullable [] file) throws IOException {
    SiteChanges.checkId(site);
    boolean known = sites.model(site).isPresent();
    SiteModel model = archives.read(site, file == null ? new byte[0] : file);
    changes.configure(site, model, caller.name());
    return RestResponse.status(known ? RestResponse.Status.OK : RestResponse.Status.CREATED, model);
  }
}
