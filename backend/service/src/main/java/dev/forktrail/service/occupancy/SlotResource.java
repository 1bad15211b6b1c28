package dev.forktrail.service.occupancy;

import dev.forktrail.service.account.Roles;
import dev.forktrail.service.api.Given;
import dev.forktrail.service.api.Page;
import dev.forktrail.service.api.Paging;
import dev.forktrail.service.api.Refusal;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/v1/sites/{site}/slots")
@Tag(name = "Occupancy")
@RolesAllowed({Roles.VIEWER, Roles.INTEGRATION})
public class SlotResource {
  private final Occupancy occupancy;

  SlotResource(Occupancy occupancy) {
    this.occupancy = occupancy;
  }

  @GET
  @Operation(summary = "List slots by id, with their pallets, room and dwell time")
  public Page<SlotView> list(
      String site,
      @RestQuery @Nullable String zone,
      @RestQuery @Nullable String free,
      @BeanParam Paging paging) {
    return paging.page(
        occupancy.slots(
            site, zone, Given.flag("free", free), paging.afterKey(), paging.fetchCount()),
        SlotView::id);
  }

  @GET
  @Path("/{slot}")
  @Operation(summary = "Read a slot")
  public SlotView get(String site, String slot) {
    return occupancy.slot(site, slot).orElseThrow(() -> Refusal.notFound("slot", slot));
  }
}
