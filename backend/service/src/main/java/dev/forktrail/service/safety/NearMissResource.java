package dev.forktrail.service.safety;

import dev.forktrail.engine.event.NearMiss;
import dev.forktrail.service.account.Caller;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.api.Given;
import dev.forktrail.service.api.Page;
import dev.forktrail.service.api.Paging;
import dev.forktrail.service.privacy.Privacy;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/v1/sites/{site}/near-misses")
@Tag(name = "Near misses")
@RolesAllowed({Roles.VIEWER, Roles.INTEGRATION})
public class NearMissResource {
  private final NearMisses nearMisses;
  private final Caller caller;
  private final Privacy privacy;
  private final SecurityIdentity identity;

  NearMissResource(
      NearMisses nearMisses, Caller caller, Privacy privacy, SecurityIdentity identity) {
    this.nearMisses = nearMisses;
    this.caller = caller;
    this.privacy = privacy;
    this.identity = identity;
  }

  @GET
  @Operation(summary = "List near misses, the last decided first")
  public Page<NearMissView> list(
      String site,
      @RestQuery @Nullable String forklift,
      @RestQuery @Nullable String kind,
      @RestQuery @Nullable String severity,
      @RestQuery @Nullable String verdict,
      @RestQuery @Nullable String from,
      @RestQuery @Nullable String to,
      @BeanParam Paging paging) {
    if (forklift != null) {
      privacy.requireForklifts(site, identity::hasRole);
    }
    var filter =
        new NearMissFilter(
            forklift,
            Given.choice("kind", kind, NearMiss.Kind.class),
            Given.choice("severity", severity, NearMiss.Severity.class),
            Given.choice("verdict", verdict, Verdict.class),
            Given.time("from", from),
            Given.time("to", to),
            null);
    return paging.page(
        nearMisses.list(site, filter, paging.numberOr(Long.MAX_VALUE), paging.fetchCount()).stream()
            .map(shown(site))
            .toList(),
        NearMissView::id);
  }

  @GET
  @Path("/{id}")
  @Operation(summary = "Read a near miss")
  public NearMissView get(String site, String id) {
    return shown(site).apply(nearMisses.require(site, id));
  }

  @PUT
  @Path("/{id}/review")
  @Consumes(MediaType.APPLICATION_JSON)
  @RolesAllowed(Roles.OPERATOR)
  @Operation(summary = "Confirm or dismiss a near miss, with a note")
  public NearMissView review(String site, String id, ReviewInput input) {
    return shown(site).apply(nearMisses.review(site, id, caller.name(), Given.body(input)));
  }

  private Function<NearMissView, NearMissView> shown(String site) {
    return privacy.showsForklifts(site, identity::hasRole) ? miss -> miss : NearMissView::unnamed;
  }
}
