package dev.forktrail.service.edge;

import dev.forktrail.service.account.Caller;
import dev.forktrail.service.account.Roles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/edge")
@Tag(name = "Edge agents")
@RolesAllowed(Roles.EDGE)
public class EdgeSiteResource {
  /** The site of the caller's token. */
  public record OwnSite(String site) {}

  private final Caller caller;

  EdgeSiteResource(Caller caller) {
    this.caller = caller;
  }

  @GET
  @Operation(summary = "For an agent: learn the site of its token")
  public OwnSite get() {
    return new OwnSite(caller.requireToken().site());
  }
}
