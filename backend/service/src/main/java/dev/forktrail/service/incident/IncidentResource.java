package dev.forktrail.service.incident;

import dev.forktrail.engine.event.Incident;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.api.Given;
import dev.forktrail.service.api.Page;
import dev.forktrail.service.api.Paging;
import dev.forktrail.service.privacy.Privacy;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.function.UnaryOperator;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/v1/sites/{site}/incidents")
@Tag(name = "Incidents")
@RolesAllowed({Roles.VIEWER, Roles.INTEGRATION})
public class IncidentResource {
  private final Incidents incidents;

  private final Privacy privacy;
  private final SecurityIdentity identity;

  IncidentResource(Incidents incidents, Privacy privacy, SecurityIdentity identity) {
    this.privacy = privacy;
    this.identity = identity;
    this.incidents = incidents;
  }

  @GET
  @Operation(summary = "List incidents, the last decided first")
  public Page<IncidentView> list(
      String site,
      @RestQuery @Nullable String forklift,
      @RestQuery @Nullable String kind,
      @RestQuery @Nullable String severity,
      @RestQuery @Nullable String zone,
      @RestQuery @Nullable String from,
      @RestQuery @Nullable String to,
      @BeanParam Paging paging) {
    if (forklift != null) {
      privacy.requireForklifts(site, identity::hasRole);
    }
    var filter =
        new IncidentFilter(
            forklift,
            Given.choice("kind", kind, Incident.Kind.class),
            Given.choice("severity", severity, Incident.Severity.class),
            zone,
            Given.time("from", from),
            Given.time("to", to));
    return paging.page(
        incidents.list(site, filter, paging.numberOr(Long.MAX_VALUE), paging.fetchCount()).stream()
            .map(shown(site))
            .toList(),
        IncidentView::id);
  }

  @GET
  @Path("/{id}")
  @Operation(summary = "Read an incident")
  public IncidentView get(String site, String id) {
    return shown(site).apply(incidents.require(site, id));
  }

  private UnaryOperator<IncidentView> shown(String site) {
    return privacy.showsForklifts(site, identity::hasRole)
        ? incident -> incident
        : IncidentView::unnamed;
  }
}
