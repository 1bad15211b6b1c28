package dev.forktrail.service.recording;

import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.account.Caller;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.api.Given;
import dev.forktrail.service.privacy.Privacy;
import dev.forktrail.service.recording.Trial.TrialStatus;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.SecurityContext;
import jakarta.ws.rs.core.StreamingOutput;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/v1/sites/{site}/recording")
@Tag(name = "Recordings")
@RolesAllowed(Roles.TECHNICIAN)
public class RecordingResource {
  private final Recordings recordings;
  private final Trials trials;
  private final Privacy privacy;
  private final Caller caller;

  RecordingResource(Recordings recordings, Trials trials, Privacy privacy, Caller caller) {
    this.recordings = recordings;
    this.trials = trials;
    this.privacy = privacy;
    this.caller = caller;
  }

  @GET
  @Produces(Recordings.MEDIA_TYPE)
  @Operation(summary = "Download up to 25 hours as a recording, with the site model of that time")
  public Response download(
      String site,
      @RestQuery @Nullable String from,
      @RestQuery @Nullable String to,
      @Context SecurityContext security) {
    Stretch stretch = Stretch.of(site, Given.time("from", from), Given.time("to", to));
    recordings.check(stretch, security::isUserInRole);
    String actor = caller.name();
    StreamingOutput zip = out -> recordings.write(stretch, actor, out);
    return Response.ok(zip)
        .header(
            "Content-Disposition", "attachment; filename=\"" + Recordings.fileName(stretch) + "\"")
        .header("Cache-Control", "no-store")
        .build();
  }

  @POST
  @Path("/trials")
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Replay up to 2 hours with the site model in force and with this one (202)")
  public RestResponse<TrialStatus> startTrial(
      String site,
      @RestQuery @Nullable String from,
      @RestQuery @Nullable String to,
      @Context SecurityContext security,
      SiteModel model) {
    Stretch stretch = Stretch.of(site, Given.time("from", from), Given.time("to", to));
    return RestResponse.accepted(
        trials.start(stretch, Given.body(model), security::isUserInRole).status());
  }

  @GET
  @Path("/trials/{id}")
  @Operation(summary = "Read a trial's progress, and then its comparison")
  public TrialStatus trial(String site, String id, @Context SecurityContext security) {
    privacy.requireForklifts(site, security::isUserInRole);
    return trials.status(site, id);
  }

  @POST
  @Path("/trials/{id}/apply")
  @Operation(summary = "Put a finished trial's model into force; 409 if the site has changed")
  public void applyTrial(String site, String id) {
    trials.apply(site, id, caller.name());
  }

  @DELETE
  @Path("/trials/{id}")
  @Operation(summary = "Stop a trial and forget its results")
  public void discardTrial(String site, String id) {
    trials.discard(site, id);
  }
}
