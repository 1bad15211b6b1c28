package dev.forktrail.service.overview;

import dev.forktrail.service.account.Caller;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.api.Given;
import dev.forktrail.service.api.Page;
import dev.forktrail.service.api.Paging;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/v1/overview")
@Tag(name = "Sites")
@RolesAllowed({Roles.VIEWER, Roles.INTEGRATION})
public class OverviewResource {
  private final SiteOverview overview;
  private final Caller caller;

  OverviewResource(SiteOverview overview, Caller caller) {
    this.overview = overview;
    this.caller = caller;
  }

  @GET
  @Operation(summary = "List the main figures of each site that you may see")
  public Page<SiteFigures> list(
      @RestQuery @Parameter(description = "A part of the name or id") @Nullable String q,
      @RestQuery @Nullable String attention,
      @RestQuery @Nullable String sort,
      @BeanParam Paging paging) {
    var filter =
        new OverviewFilter(Objects.requireNonNullElse(q, ""), Given.flag("attention", attention));
    SiteOrder order =
        Objects.requireNonNullElse(Given.choice("sort", sort, SiteOrder.class), SiteOrder.NAME);
    return paging.pageOfAll(overview.of(caller.sites()).stream().filter(filter::takes), order::key);
  }
}
