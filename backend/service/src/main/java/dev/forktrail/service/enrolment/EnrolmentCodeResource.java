package dev.forktrail.service.enrolment;

import dev.forktrail.service.account.Roles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.UriInfo;
import java.net.URI;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/sites/{site}/forklifts/{forklift}/enrolment-codes")
@Tag(name = "Phones")
@RolesAllowed(Roles.TECHNICIAN)
public class EnrolmentCodeResource {
  private final Enrolments enrolments;

  EnrolmentCodeResource(Enrolments enrolments) {
    this.enrolments = enrolments;
  }

  @POST
  @Operation(
      summary =
          "Issue a code that enrols one phone within ten minutes; it replaces the earlier one")
  public EnrolmentCode issue(String site, String forklift, @Context UriInfo address) {
    URI base = address.getBaseUri();
    return enrolments.issue(site, forklift, base.getScheme() + "://" + base.getRawAuthority());
  }
}
