package dev.forktrail.service.activity;

import dev.forktrail.service.account.Roles;
import dev.forktrail.service.api.Given;
import dev.forktrail.service.api.Page;
import dev.forktrail.service.api.Paging;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.privacy.Privacy;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.SecurityContext;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/v1/sites/{site}/activity")
@Tag(name = "Forklifts")
@RolesAllowed({Roles.VIEWER, Roles.INTEGRATION})
public class ActivityResource {
  private record Span(Instant from, Instant to) {
    static Span of(@Nullable String from, @Nullable String to) {
      Instant end = Objects.requireNonNullElseGet(Given.time("to", to), Instant::now);
      Instant start =
          Objects.requireNonNullElse(Given.time("from", from), end.minus(Duration.ofDays(1)));
      if (!start.isBefore(end)) {
        throw Refusal.badRequest("from must be before to, but got " + start + " and " + end);
      }
      return new Span(start, end);
    }
  }

  private final Activity activity;
  private final Traffic traffic;
  private final Privacy privacy;

  ActivityResource(Activity activity, Traffic traffic, Privacy privacy) {
    this.activity = activity;
    this.traffic = traffic;
    this.privacy = privacy;
  }

  @GET
  @Operation(summary = "Read the fleet's distance and time; by default of the last 24 hours")
  public Usage total(
      String site, @RestQuery @Nullable String from, @RestQuery @Nullable String to) {
    Span span = Span.of(from, to);
    return activity.total(site, span.from, span.to);
  }

  @GET
  @Path("/quarter-hours")
  @Operation(summary = "List the fleet's distance and time by quarter hour, oldest first")
  public Page<Activity.Bucket> byBucket(
      String site,
      @RestQuery @Nullable String from,
      @RestQuery @Nullable String to,
      @BeanParam Paging paging) {
    Span span = Span.of(from, to);
    Instant after = paging.afterKey().isEmpty() ? null : Given.time("cursor", paging.afterKey());
    Instant start = after == null ? span.from : after.plus(Activity.BUCKET);
    return paging.page(
        activity.byBucket(site, start, span.to, paging.fetchCount()),
        bucket -> bucket.start().toString());
  }

  @GET
  @Path("/forklifts")
  @Operation(summary = "List distance and time by forklift, for the roles that the site allows")
  public Page<Activity.OfForklift> byForklift(
      String site,
      @RestQuery @Nullable String from,
      @RestQuery @Nullable String to,
      @BeanParam Paging paging,
      @Context SecurityContext caller) {
    privacy.requireForklifts(site, caller::isUserInRole);
    Span span = Span.of(from, to);
    return paging.pageOfAll(
        activity.byForklift(site, span.from, span.to).stream(), Activity.OfForklift::forklift);
  }

  @GET
  @Path("/traffic")
  @Operation(summary = "List the distance that the fleet drove in each square of 4 m")
  public Page<Traffic.Cell> traffic(
      String site,
      @RestQuery @Nullable String from,
      @RestQuery @Nullable String to,
      @BeanParam Paging paging) {
    Span span = Span.of(from, to);
    return paging.pageOfAll(
        traffic.between(site, span.from, span.to).stream(), cell -> cell.x() + " " + cell.y());
  }
}
