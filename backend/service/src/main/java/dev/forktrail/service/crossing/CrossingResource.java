package dev.forktrail.service.crossing;

import dev.forktrail.engine.event.Action;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.api.Given;
import dev.forktrail.service.api.Page;
import dev.forktrail.service.api.Paging;
import dev.forktrail.service.api.Refusal;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/v1/sites/{site}/crossings")
@Tag(name = "Crossings")
@RolesAllowed({Roles.VIEWER, Roles.INTEGRATION})
public class CrossingResource {
  private final Crossings crossings;

  CrossingResource(Crossings crossings) {
    this.crossings = crossings;
  }

  @GET
  @Operation(summary = "List crossings, the last decided first")
  public Page<CrossingView> list(
      String site,
      @RestQuery @Nullable String gate,
      @RestQuery @Nullable String forklift,
      @RestQuery @Nullable String action,
      @RestQuery @Nullable String from,
      @RestQuery @Nullable String to,
      @BeanParam Paging paging) {
    var filter =
        new CrossingFilter(
            gate,
            forklift,
            Given.choice("action", action, Action.class),
            Given.time("from", from),
            Given.time("to", to));
    return paging.page(
        crossings.list(site, filter, paging.numberOr(Long.MAX_VALUE), paging.fetchCount()),
        CrossingView::id);
  }

  @GET
  @Path("/{id}")
  @Operation(summary = "Read a crossing")
  public CrossingView get(String site, String id) {
    return numeric(id)
        .flatMap(number -> crossings.find(site, number))
        .orElseThrow(() -> Refusal.notFound("crossing", id));
  }

  @GET
  @Path("/{id}/reads")
  @Operation(summary = "All tag reads behind a crossing, on one page")
  public Page<ReadView> reads(String site, String id) {
    return new Page<>(
        numeric(id)
            .flatMap(number -> crossings.readsOf(site, number))
            .orElseThrow(() -> Refusal.notFound("crossing", id)),
        null);
  }

  private static Optional<Long> numeric(String id) {
    return id.matches("[0-9]{1,18}") ? Optional.of(Long.valueOf(id)) : Optional.empty();
  }
}
