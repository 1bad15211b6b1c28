package dev.forktrail.service.run;

import dev.forktrail.service.account.Roles;
import dev.forktrail.service.api.Page;
import dev.forktrail.service.api.Paging;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/sites/{site}/set-aside")
@Tag(name = "Health")
@RolesAllowed(Roles.TECHNICIAN)
public class SetAsideResource {
  private final SetAside setAside;

  SetAsideResource(SetAside setAside) {
    this.setAside = setAside;
  }

  @GET
  @Operation(
      summary =
          "List what was set aside because it made the engine or its saving fail, the last first")
  public Page<SetAside.View> list(String site, @BeanParam Paging paging) {
    return paging.page(
        setAside.list(site, paging.numberOr(Long.MAX_VALUE), paging.fetchCount()),
        SetAside.View::position);
  }
}
