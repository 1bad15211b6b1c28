package dev.forktrail.service.wifi;

import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.survey.AccuracyCheck;
import dev.forktrail.engine.survey.SurveyResult;
import dev.forktrail.service.account.Caller;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.api.Given;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/sites/{site}/survey")
@Tag(name = "Wi-Fi")
@RolesAllowed(Roles.TECHNICIAN)
public class SurveyResource {
  /** All points, and the server's time for a phone to stamp its marks by. */
  public record PointList(List<SurveyPoint> items, Instant serverTime) {}

  /** All stands and drives, oldest first. */
  public record StretchList(List<MarkedStretch> items) {}

  private final SurveyPoints points;
  private final SurveyMarks marks;
  private final Surveys surveys;
  private final Caller caller;

  SurveyResource(SurveyPoints points, SurveyMarks marks, Surveys surveys, Caller caller) {
    this.points = points;
    this.marks = marks;
    this.surveys = surveys;
    this.caller = caller;
  }

  @GET
  @Path("/points")
  @RolesAllowed({Roles.TECHNICIAN, Roles.PHONE})
  @Operation(summary = "List the survey's points")
  public PointList points(String site) {
    return new PointList(points.list(site), Instant.now());
  }

  @PUT
  @Path("/points/{point}")
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Mark a point, or correct its place")
  public SurveyPoint putPoint(String site, String point, Point position) {
    return points.put(site, point, Given.body(position));
  }

  @DELETE
  @Path("/points/{point}")
  @Operation(summary = "Remove a point; what was measured there stays")
  public void removePoint(String site, String point) {
    points.remove(site, point);
  }

  @GET
  @Path("/stretches")
  @Operation(summary = "List the stands and drives that the marks make")
  public StretchList stretches(String site) {
    return new StretchList(marks.stretches(site));
  }

  @DELETE
  @Path("/stretches")
  @Operation(summary = "Forget all marks, to start a new survey")
  public void clear(String site) {
    marks.clear(site);
  }

  @GET
  @Path("/result")
  @Operation(summary = "Preview the survey's fingerprints and the access points' places")
  public SurveyResult result(String site) {
    return surveys.preview(site);
  }

  @POST
  @Path("/apply")
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Put chosen parts of the survey's result into the site model")
  public void apply(String site, Surveys.Choice choice) {
    surveys.apply(site, surveys.preview(site), Given.body(choice), caller.name());
  }

  @DELETE
  @Path("/fingerprints")
  @Operation(summary = "Take all fingerprints out of the site model")
  public void removeFingerprints(String site) {
    surveys.removeFingerprints(site, caller.name());
  }

  @GET
  @Path("/accuracy")
  @Operation(summary = "Score the tracker and the baselines at the points where phones stood")
  public AccuracyCheck accuracy(String site) {
    return surveys.check(site);
  }
}
