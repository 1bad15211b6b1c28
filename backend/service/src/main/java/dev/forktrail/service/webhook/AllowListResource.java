package dev.forktrail.service.webhook;

import dev.forktrail.service.account.Roles;
import dev.forktrail.service.api.Given;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/sites/{site}/webhook-targets")
@Tag(name = "Webhooks")
@RolesAllowed(Roles.ADMIN)
public class AllowListResource {
  /** Host names, {@code *.domain}, addresses and networks. */
  public record AllowedTargets(List<String> allowed) {}

  private final AllowLists lists;

  AllowListResource(AllowLists lists) {
    this.lists = lists;
  }

  @GET
  @Operation(summary = "Read where this site's webhooks may go")
  public AllowedTargets get(String site) {
    return new AllowedTargets(lists.of(site));
  }

  @PUT
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Replace the allow-list; it holds from the next delivery")
  public AllowedTargets put(String site, AllowedTargets input) {
    lists.replace(site, Given.body(input).allowed());
    return get(site);
  }
}
