package dev.forktrail.service.incident;

import dev.forktrail.service.account.Caller;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.api.Given;
import dev.forktrail.service.api.Refusal;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/sites/{site}/forklifts/{forklift}/alarms")
@Tag(name = "Incidents")
@RolesAllowed({Roles.OPERATOR, Roles.INTEGRATION, Roles.PHONE})
public class AlarmResource {
  /** The alarm is on disk, and the sender may drop it. */
  public record AlarmReceipt(String stream, long sequence) {}

  private final Alarms alarms;
  private final Caller caller;
  private final SecurityIdentity identity;

  AlarmResource(Alarms alarms, Caller caller, SecurityIdentity identity) {
    this.alarms = alarms;
    this.caller = caller;
    this.identity = identity;
  }

  @POST
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Report an alarm of a forklift's collision detector; a retry counts once")
  public AlarmReceipt report(String site, String forklift, AlarmReport report) {
    if (identity.hasRole(Roles.PHONE) && !caller.isPhoneOf(forklift)) {
      throw Refusal.forbidden("This token belongs to another forklift's phone");
    }
    alarms.report(site, forklift, Given.body(report));
    return new AlarmReceipt(report.stream(), report.sequence());
  }
}
