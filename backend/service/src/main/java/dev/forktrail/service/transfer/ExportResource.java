package dev.forktrail.service.transfer;

import dev.forktrail.engine.pallet.PalletStatus;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.api.Given;
import dev.forktrail.service.crossing.CrossingFilter;
import dev.forktrail.service.pallet.PalletFilter;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/v1/sites/{site}/exports")
@Tag(name = "Imports and exports")
@Produces("text/csv;charset=UTF-8")
@RolesAllowed({Roles.VIEWER, Roles.INTEGRATION})
public class ExportResource {
  private final Exports exports;

  ExportResource(Exports exports) {
    this.exports = exports;
  }

  @GET
  @Path("/pallets.csv")
  @Operation(summary = "Export pallets as CSV")
  public Response pallets(
      String site, @RestQuery @Nullable String zone, @RestQuery @Nullable String status) {
    var filter =
        new PalletFilter(
            zone,
            null,
            Given.choice("status", status, PalletStatus.class),
            null,
            null,
            null,
            null,
            null,
            null);
    return download("pallets", out -> exports.pallets(site, filter, out));
  }

  @GET
  @Path("/slots.csv")
  @Operation(summary = "Export slots as CSV")
  public Response slots(String site) {
    return download("slots", out -> exports.slots(site, out));
  }

  @GET
  @Path("/crossings.csv")
  @Operation(summary = "Export crossings as CSV, the last decided first")
  public Response crossings(
      String site,
      @RestQuery @Nullable String gate,
      @RestQuery @Nullable String forklift,
      @RestQuery @Nullable String from,
      @RestQuery @Nullable String to) {
    var filter =
        new CrossingFilter(gate, forklift, null, Given.time("from", from), Given.time("to", to));
    return download("crossings", out -> exports.crossings(site, filter, out));
  }

  private static Response download(String name, StreamingOutput rows) {
    return Response.ok(rows)
        .header("Content-Disposition", "attachment; filename=\"" + name + ".csv\"")
        .build();
  }
}
