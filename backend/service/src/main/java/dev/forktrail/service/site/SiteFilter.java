package dev.forktrail.service.site;

import dev.forktrail.service.account.Caller;
import dev.forktrail.service.api.Refusal;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.UriInfo;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Guards every route with a {@code {site}}: the caller may see that site, and it exists. */
class SiteFilter {
  private final Sites sites;
  private final Caller caller;

  SiteFilter(Sites sites, Caller caller) {
    this.sites = sites;
    this.caller = caller;
  }

  @ServerRequestFilter
  void guard(UriInfo address, ResourceInfo route) {
    String site = address.getPathParameters().getFirst("site");
    if (site == null) {
      return;
    }
    if (!caller.maySee(site)) {
      throw Refusal.forbidden("This token belongs to another site");
    }
    // These resources look sites up themselves, because they also create them.
    if (route.getResourceClass() != SiteResource.class
        && route.getResourceClass() != SiteFileResource.class) {
      sites.require(site);
    }
  }
}
