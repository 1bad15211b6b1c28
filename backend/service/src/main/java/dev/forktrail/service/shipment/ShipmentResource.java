package dev.forktrail.service.shipment;

import dev.forktrail.service.account.Caller;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.api.Given;
import dev.forktrail.service.api.Page;
import dev.forktrail.service.api.Paging;
import dev.forktrail.service.api.Refusal;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/v1/sites/{site}/shipments")
@Tag(name = "Shipments")
@RolesAllowed({Roles.VIEWER, Roles.INTEGRATION})
public class ShipmentResource {
  private final Shipments shipments;
  private final Caller caller;

  ShipmentResource(Shipments shipments, Caller caller) {
    this.shipments = shipments;
    this.caller = caller;
  }

  @GET
  @Operation(summary = "List shipments by id")
  public Page<ShipmentView> list(
      String site,
      @RestQuery @Nullable String open,
      @RestQuery @Nullable String gate,
      @RestQuery @Nullable String pallet,
      @BeanParam Paging paging) {
    var filter = new ShipmentFilter(Given.flag("open", open), gate, Given.sscc(pallet));
    return paging.page(
        shipments.list(site, filter, paging.afterKey(), paging.fetchCount()), ShipmentView::id);
  }

  @GET
  @Path("/{id}")
  @Operation(summary = "Read a shipment, with what is loaded and what is missing")
  public ShipmentView get(String site, String id) {
    return shipments.find(site, id).orElseThrow(() -> Refusal.notFound("shipment", id));
  }

  @PUT
  @Path("/{id}")
  @Consumes(MediaType.APPLICATION_JSON)
  @RolesAllowed({Roles.OPERATOR, Roles.INTEGRATION})
  @Operation(summary = "Create (201), change or close (200) a shipment")
  public RestResponse<ShipmentView> put(String site, String id, ShipmentInput input) {
    boolean known = shipments.find(site, id).isPresent();
    shipments.put(site, id, caller.name(), Given.body(input));
    return RestResponse.status(
        known ? RestResponse.Status.OK : RestResponse.Status.CREATED, get(site, id));
  }
}
