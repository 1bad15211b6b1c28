package dev.forktrail.service.wifi;

import dev.forktrail.service.account.Caller;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.api.Given;
import dev.forktrail.service.api.Refusal;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/sites/{site}/forklifts/{forklift}/survey-marks")
@Tag(name = "Wi-Fi")
@RolesAllowed({Roles.TECHNICIAN, Roles.PHONE})
public class SurveyMarkResource {
  private final SurveyMarks marks;
  private final Caller caller;
  private final SecurityIdentity identity;

  SurveyMarkResource(SurveyMarks marks, Caller caller, SecurityIdentity identity) {
    this.marks = marks;
    this.caller = caller;
    this.identity = identity;
  }

  @POST
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(
      summary = "Say that a phone stands at, leaves or has reached a point; a retry counts once")
  public SurveyMark mark(String site, String forklift, MarkInput mark) {
    requireOwn(forklift);
    return marks.put(site, forklift, Given.body(mark));
  }

  @DELETE
  @Path("/{mark}")
  @Operation(summary = "Leave out the stand or drive that a mark starts")
  public void discard(String site, String forklift, String mark) {
    requireOwn(forklift);
    marks.discard(site, forklift, mark);
  }

  private void requireOwn(String forklift) {
    if (identity.hasRole(Roles.PHONE) && !caller.isPhoneOf(forklift)) {
      throw Refusal.forbidden("This token belongs to another forklift's phone");
    }
  }
}
