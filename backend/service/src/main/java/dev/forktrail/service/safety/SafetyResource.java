package dev.forktrail.service.safety;

import dev.forktrail.service.account.Roles;
import dev.forktrail.service.activity.Activity;
import dev.forktrail.service.api.Given;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.privacy.Privacy;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/v1/sites/{site}/safety")
@Tag(name = "Near misses")
@RolesAllowed({Roles.VIEWER, Roles.INTEGRATION})
public class SafetyResource {
  private static final Duration USUAL = Duration.ofDays(7);
  private static final Duration LONGEST = Duration.ofDays(366);

  private final SafetySummaries summaries;
  private final NearMissCsv csv;
  private final Privacy privacy;
  private final SecurityIdentity identity;

  SafetyResource(
      SafetySummaries summaries, NearMissCsv csv, Privacy privacy, SecurityIdentity identity) {
    this.summaries = summaries;
    this.csv = csv;
    this.privacy = privacy;
    this.identity = identity;
  }

  @GET
  @Path("/summary")
  @Operation(summary = "Near misses per distance: hot spots, and by hour, day, shift and forklift")
  public SafetySummary summary(
      String site, @RestQuery @Nullable String from, @RestQuery @Nullable String to) {
    Instant end = Objects.requireNonNullElseGet(Given.time("to", to), Instant::now);
    Instant start = Objects.requireNonNullElse(Given.time("from", from), end.minus(USUAL));
    if (!start.isBefore(end) || Duration.between(start, end).compareTo(LONGEST) > 0) {
      throw Refusal.badRequest("from must be before to, by at most " + LONGEST.toDays() + " days");
    }
    // Distances are kept by the quarter hour, and the counts must cover the same time.
    return summaries.of(
        site,
        Activity.bucketOf(start),
        Activity.bucketOf(end.minusNanos(1)).plus(Activity.BUCKET),
        privacy.showsForklifts(site, identity::hasRole));
  }

  @GET
  @Path("/near-misses.csv")
  @Produces("text/csv;charset=UTF-8")
  @Operation(summary = "Export near misses as CSV, the last decided first")
  public Response export(
      String site, @RestQuery @Nullable String from, @RestQuery @Nullable String to) {
    var filter =
        new NearMissFilter(
            null, null, null, null, Given.time("from", from), Given.time("to", to), null);
    boolean named = privacy.showsForklifts(site, identity::hasRole);
    StreamingOutput rows = out -> csv.write(site, filter, named, out);
    return Response.ok(rows)
        .header("Content-Disposition", "attachment; filename=\"near-misses.csv\"")
        .build();
  }
}
