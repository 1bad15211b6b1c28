package dev.forktrail.service.occupancy;

import dev.forktrail.engine.site.Point;
import dev.forktrail.service.account.Roles;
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

@Path("/v1/sites/{site}/occupancy")
@Tag(name = "Occupancy")
@RolesAllowed({Roles.VIEWER, Roles.INTEGRATION})
public class OccupancyResource {
  /** The suggestion is null when no slot with room can be reached. */
  public record NearestFreeSlot(Point from, @Nullable Suggestion suggestion) {}

  private final Occupancy occupancy;
  private final FreeSlots freeSlots;

  OccupancyResource(Occupancy occupancy, FreeSlots freeSlots) {
    this.occupancy = occupancy;
    this.freeSlots = freeSlots;
  }

  @GET
  @Operation(summary = "List zones with their pallets, room and dwell time")
  public Page<ZoneOccupancy> list(String site, @BeanParam Paging paging) {
    return paging.pageOfAll(occupancy.zones(site).stream(), ZoneOccupancy::zone);
  }

  @GET
  @Path("/nearest-free-slot")
  @Operation(
      summary = "Find the nearest slot with room, by driving distance from a forklift or a point")
  public NearestFreeSlot nearest(
      String site,
      @RestQuery @Nullable String forklift,
      @RestQuery @Nullable String x,
      @RestQuery @Nullable String y,
      @RestQuery @Nullable String zone) {
    Point from;
    if (forklift != null && x == null && y == null) {
      from =
          freeSlots
              .placeOf(site, forklift)
              .orElseThrow(
                  () -> Refusal.conflict("Forklift " + forklift + " has not been located yet"));
    } else if (forklift == null && x != null && y != null) {
      from = new Point(metres("x", x), metres("y", y));
    } else {
      throw Refusal.badRequest("Give either forklift, or x and y");
    }
    return new NearestFreeSlot(from, freeSlots.nearest(site, from, zone, 1).orElse(null));
  }

  private static double metres(String name, String text) {
    if (!text.matches("-?[0-9]{1,6}(\\.[0-9]{1,20})?([eE]-[0-9]{1,3})?")) {
      throw Refusal.badRequest(name + " is metres, such as 12.5, but got '" + text + "'");
    }
    return Double.parseDouble(text);
  }
}
