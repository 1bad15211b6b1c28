package dev.forktrail.service.transfer;

import dev.forktrail.recording.table.Spreadsheet;
import dev.forktrail.service.account.Caller;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.api.Problem;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/sites/{site}/imports")
@Tag(name = "Imports and exports")
@Consumes(MediaType.WILDCARD)
@Produces(MediaType.APPLICATION_JSON)
public class ImportResource {
  /** A problem whose errors point at lines and columns. */
  record Rejection(
      String type,
      String title,
      int status,
      String detail,
      int errorCount,
      List<Spreadsheet.Fault> errors) {}

  private final PalletImports pallets;
  private final SlotImports slots;
  private final AccessPointImports accessPoints;
  private final Caller caller;

  ImportResource(
      PalletImports pallets, SlotImports slots, AccessPointImports accessPoints, Caller caller) {
    this.accessPoints = accessPoints;
    this.pallets = pallets;
    this.slots = slots;
    this.caller = caller;
  }

  @POST
  @Path("/pallets/preview")
  @RolesAllowed({Roles.OPERATOR, Roles.INTEGRATION})
  @Operation(summary = "Show what importing a CSV or xlsx file of pallets would do")
  public ImportReport previewPallets(String site, @BeanParam ImportQuery query, byte[] body) {
    return pallets.preview(site, query.file(body), query.options());
  }

  @POST
  @Path("/pallets")
  @RolesAllowed({Roles.OPERATOR, Roles.INTEGRATION})
  @Operation(summary = "Import a CSV or xlsx file of pallets, all or nothing")
  public Response importPallets(String site, @BeanParam ImportQuery query, byte[] body) {
    return answer(pallets.save(site, query.file(body), query.options(), caller.name()));
  }

  @POST
  @Path("/slots/preview")
  @RolesAllowed(Roles.TECHNICIAN)
  @Operation(summary = "Show what importing a CSV or xlsx file of slots would do")
  public ImportReport previewSlots(String site, @BeanParam ImportQuery query, byte[] body) {
    return slots.preview(site, query.file(body), query.options());
  }

  @POST
  @Path("/slots")
  @RolesAllowed(Roles.TECHNICIAN)
  @Operation(summary = "Import a CSV or xlsx file of slots, all or nothing")
  public Response importSlots(String site, @BeanParam ImportQuery query, byte[] body) {
    return answer(slots.save(site, query.file(body), query.options(), caller.name()));
  }

  @POST
  @Path("/access-points/preview")
  @RolesAllowed(Roles.TECHNICIAN)
  @Operation(summary = "Show what importing a CSV or xlsx file of access points would do")
  public ImportReport previewAccessPoints(String site, @BeanParam ImportQuery query, byte[] body) {
    return accessPoints.preview(site, query.file(body), query.options());
  }

  @POST
  @Path("/access-points")
  @RolesAllowed(Roles.TECHNICIAN)
  @Operation(summary = "Import a CSV or xlsx file of access points, all or nothing")
  public Response importAccessPoints(String site, @BeanParam ImportQuery query, byte[] body) {
    return answer(accessPoints.save(site, query.file(body), query.options(), caller.name()));
  }

  private static Response answer(ImportReport report) {
    if (report.saved()) {
      return Response.ok(report).build();
    }
    Spreadsheet.Fault first = report.errors().get(0);
    String place =
        first.line() == null ? "" : "Line " + first.line() + ", '" + first.value() + "': ";
    String more = report.errorCount() == 1 ? "" : " (and " + (report.errorCount() - 1) + " more)";
    Problem problem = Problem.of(422, "Nothing was imported. " + place + first.cause() + more);
    return Response.status(problem.status())
        .type(Problem.MEDIA_TYPE)
        .entity(
            new Rejection(
                problem.type(),
                problem.title(),
                problem.status(),
                problem.detail(),
                report.errorCount(),
                report.errors()))
        .build();
  }
}
