package dev.forktrail.service.load;

import dev.forktrail.service.account.Caller;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.api.Given;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.audit.Audit;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/v1/sites/{site}/forklifts/{forklift}/load")
@Tag(name = "Forklifts")
public class LoadResource {
  private final Loads loads;
  private final Caller caller;
  private final SecurityIdentity identity;
  private final Audit audit;

  LoadResource(Loads loads, Caller caller, SecurityIdentity identity, Audit audit) {
    this.audit = audit;
    this.loads = loads;
    this.caller = caller;
    this.identity = identity;
  }

  @GET
  @RolesAllowed({Roles.VIEWER, Roles.INTEGRATION, Roles.PHONE})
  @Operation(summary = "Read what a forklift carries, and the slot suggested for it")
  public LoadView get(String site, String forklift, @RestQuery @Nullable String zone) {
    refuseOtherPhones(forklift);
    return loads.of(site, forklift, zone);
  }

  @POST
  @Consumes(MediaType.APPLICATION_JSON)
  @RolesAllowed({Roles.OPERATOR, Roles.INTEGRATION, Roles.PHONE})
  @Operation(summary = "Report a loading or unloading; a retry counts once")
  public LoadView report(String site, String forklift, LoadReport report) {
    refuseOtherPhones(forklift);
    loads.report(site, forklift, Given.body(report));
    if (!identity.hasRole(Roles.PHONE)) {
      audit.byCaller(
          site,
          report.loaded() ? "load.taken" : "load.released",
          forklift,
          String.join(", ", report.pallets()));
    }
    return loads.of(site, forklift, null);
  }

  private void refuseOtherPhones(String forklift) {
    if (identity.hasRole(Roles.PHONE) && !caller.isPhoneOf(forklift)) {
      throw Refusal.forbidden("This token belongs to another forklift's phone");
    }
  }
}
