package dev.forktrail.service.enrolment;

import dev.forktrail.service.account.Roles;
import dev.forktrail.service.api.Page;
import dev.forktrail.service.api.Paging;
import dev.forktrail.service.api.Refusal;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/sites/{site}/phones")
@Tag(name = "Phones")
@RolesAllowed(Roles.TECHNICIAN)
public class PhoneListResource {
  private final Phones phones;

  PhoneListResource(Phones phones) {
    this.phones = phones;
  }

  @GET
  @Operation(summary = "List forklifts with their phone's model, enrolment and last upload")
  public Page<PhoneView> list(String site, @BeanParam Paging paging) {
    return paging.pageOfAll(phones.list(site).stream(), PhoneView::forklift);
  }

  @DELETE
  @Path("/{forklift}")
  @Operation(summary = "Revoke a forklift's enrolled phone at once")
  public void revoke(String site, String forklift) {
    if (!phones.revoke(site, forklift)) {
      throw Refusal.notFound("enrolled phone on forklift", forklift);
    }
  }
}
