package dev.forktrail.service.privacy;

import dev.forktrail.service.account.Roles;
import dev.forktrail.service.api.Given;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/sites/{site}/privacy")
@Tag(name = "Forklifts")
public class PrivacyResource {
  private final Privacy privacy;

  PrivacyResource(Privacy privacy) {
    this.privacy = privacy;
  }

  @GET
  @RolesAllowed({Roles.VIEWER, Roles.INTEGRATION})
  @Operation(summary = "Read how long tracks are kept, and who may see them")
  public PrivacySettings get(String site) {
    return privacy.latest(site);
  }

  @PUT
  @RolesAllowed(Roles.ADMIN)
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(
      summary = "Set how long tracks are kept, and who may see them; older tracks are deleted")
  public PrivacySettings put(String site, PrivacyInput settings) {
    return privacy.put(site, Given.body(settings));
  }
}
