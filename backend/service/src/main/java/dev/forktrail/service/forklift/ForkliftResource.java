package dev.forktrail.service.forklift;

import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.site.Forklift;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.api.Given;
import dev.forktrail.service.api.Page;
import dev.forktrail.service.api.Paging;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.privacy.Privacy;
import dev.forktrail.service.site.Sites;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.SecurityContext;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/v1/sites/{site}/forklifts")
@Tag(name = "Forklifts")
@RolesAllowed({Roles.VIEWER, Roles.INTEGRATION})
public class ForkliftResource {
  private static final Duration DEFAULT_TRACK = Duration.ofMinutes(10);

  private final Sites sites;
  private final Forklifts forklifts;
  private final Privacy privacy;

  ForkliftResource(Sites sites, Forklifts forklifts, Privacy privacy) {
    this.privacy = privacy;
    this.sites = sites;
    this.forklifts = forklifts;
  }

  @GET
  @Operation(summary = "List forklifts with their last known positions")
  public Page<ForkliftView> list(String site, @BeanParam Paging paging) {
    Page<Forklift> page = paging.pageOfAll(sites.require(site).forklifts().stream(), Forklift::id);
    return new Page<>(located(site, page.items()), page.next());
  }

  @GET
  @Path("/{forklift}")
  @Operation(summary = "Read a forklift")
  public ForkliftView get(String site, String forklift) {
    return located(site, List.of(known(site, forklift))).get(0);
  }

  @GET
  @Path("/{forklift}/track")
  @Operation(
      summary = "List a forklift's positions, oldest first; by default of the last ten minutes")
  public Page<PositionView> track(
      String site,
      String forklift,
      @RestQuery @Nullable String from,
      @RestQuery @Nullable String to,
      @BeanParam Paging paging,
      @Context SecurityContext caller) {
    privacy.requireForklifts(site, caller::isUserInRole);
    Instant end = Objects.requireNonNullElseGet(Given.time("to", to), Instant::now);
    Instant after = paging.afterKey().isEmpty() ? null : Given.time("cursor", paging.afterKey());
    Instant start =
        after != null
            ? after.plusNanos(1_000)
            : Objects.requireNonNullElse(Given.time("from", from), end.minus(DEFAULT_TRACK));
    List<PositionView> positions =
        forklifts.track(site, known(site, forklift).id(), start, end, paging.fetchCount()).stream()
            .map(PositionView::of)
            .toList();
    return paging.page(positions, position -> position.time().toString());
  }

  private Forklift known(String site, String id) {
    return sites.require(site).forklift(id).orElseThrow(() -> Refusal.notFound("forklift", id));
  }

  private List<ForkliftView> located(String site, List<Forklift> wanted) {
    Map<String, ForkliftPosition> positions =
        forklifts.latestPositions(site, wanted.stream().map(Forklift::id).toList()).stream()
            .collect(Collectors.toMap(ForkliftPosition::forklift, position -> position));
    return wanted.stream()
        .map(forklift -> ForkliftView.of(forklift, positions.get(forklift.id())))
        .toList();
  }
}
