package dev.forktrail.service.site;

import dev.forktrail.service.account.Caller;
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
    caller.requireSite(site);
    // These resources look sites up themselves, because they also create them.
    if (route.getResourceClass() != SiteResource.class
        && route.getResourceClass() != SiteFileResource.class) {
      sites.require(site);
    }
  }
}
