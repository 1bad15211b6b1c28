package dev.forktrail.service.commission;

import dev.forktrail.service.account.Roles;
import dev.forktrail.service.api.Page;
import dev.forktrail.service.api.Paging;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.site.Sites;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/sites/{site}/acceptances")
@Tag(name = "Readers")
@RolesAllowed({Roles.VIEWER, Roles.INTEGRATION})
public class AcceptanceResource {
  private final Sites sites;
  private final Acceptances acceptances;

  AcceptanceResource(Sites sites, Acceptances acceptances) {
    this.sites = sites;
    this.acceptances = acceptances;
  }

  @GET
  @Operation(summary = "List the gates' acceptance records, newest first")
  public Page<Acceptance> list(
      String site, @QueryParam("gate") @Nullable String gate, @BeanParam Paging paging) {
    sites.require(site);
    return paging.page(
        acceptances.list(site, gate, paging.numberOr(Long.MAX_VALUE), paging.fetchCount()),
        each -> Long.toString(each.id()));
  }

  @GET
  @Path("/{id}")
  @Operation(summary = "Read an acceptance record")
  public Acceptance get(String site, String id) {
    sites.require(site);
    return acceptances.find(site, id).orElseThrow(() -> Refusal.notFound("acceptance record", id));
  }
}
