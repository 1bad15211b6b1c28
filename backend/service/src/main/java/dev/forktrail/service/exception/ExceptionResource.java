package dev.forktrail.service.exception;

import dev.forktrail.engine.pallet.Doubt;
import dev.forktrail.service.account.Caller;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.api.Given;
import dev.forktrail.service.api.Page;
import dev.forktrail.service.api.Paging;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/v1/sites/{site}/exceptions")
@Tag(name = "Exceptions")
@RolesAllowed({Roles.VIEWER, Roles.INTEGRATION})
public class ExceptionResource {
  private final Exceptions exceptions;
  private final Settlements settlements;
  private final Caller caller;

  ExceptionResource(Exceptions exceptions, Settlements settlements, Caller caller) {
    this.exceptions = exceptions;
    this.settlements = settlements;
    this.caller = caller;
  }

  @GET
  @Operation(summary = "List exceptions, the last raised first")
  public Page<ExceptionView> list(
      String site,
      @RestQuery @Nullable String open,
      @RestQuery @Nullable String kind,
      @RestQuery @Nullable String gate,
      @RestQuery @Nullable String pallet,
      @BeanParam Paging paging) {
    var filter =
        new ExceptionFilter(
            Given.flag("open", open),
            Given.choice("kind", kind, Doubt.Kind.class),
            gate,
            Given.sscc(pallet));
    return paging.page(
        exceptions.list(site, filter, paging.afterKey(), paging.fetchCount()), ExceptionView::id);
  }

  @GET
  @Path("/{id}")
  @Operation(summary = "Read an exception with its audit trail")
  public AuditedException get(String site, String id) {
    return exceptions.require(site, id);
  }

  @POST
  @Path("/{id}/settlement")
  @Consumes(MediaType.APPLICATION_JSON)
  @RolesAllowed({Roles.OPERATOR, Roles.INTEGRATION})
  @Operation(summary = "Settle an exception; 409 if it was settled otherwise")
  public AuditedException settle(String site, String id, SettlementInput input) {
    return settlements.settle(site, id, caller.name(), Given.body(input));
  }
}
