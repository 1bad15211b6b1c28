package dev.forktrail.service.site;

import dev.forktrail.service.run.Peers;
import io.quarkus.runtime.BlockingOperationControl;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.core.UriInfo;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jspecify.annotations.Nullable;

/**
 * A server of a cluster hears of a new model some milliseconds late. So that a client's next
 * request sees what its last one saved, it asks the database first.
 */
class FreshModels {
  private final Sites sites;
  private final Peers peers;

  FreshModels(Sites sites, Peers peers) {
    this.sites = sites;
    this.peers = peers;
  }

  /** Uploads run on the event loop, and ask only about a site or forklift that is unknown. */
  @ServerRequestFilter(priority = Priorities.USER - 100)
  Uni<Void> catchUp(UriInfo address) {
    Uni<Void> done = Uni.createFrom().voidItem();
    if (!peers.exist()) {
      return done;
    }
    String site = address.getPathParameters().getFirst("site");
    Runnable reload = site == null ? sites::reloadChanged : () -> sites.reload(site);
    if (site != null && !SiteChanges.isId(site)) {
      return done;
    } else if (BlockingOperationControl.isBlockingAllowed()) {
      reload.run();
      return done;
    }
    return site == null || knows(site, address.getPathParameters().getFirst("forklift"))
        ? done
        : done.invoke(reload).runSubscriptionOn(Infrastructure.getDefaultWorkerPool());
  }

  private boolean knows(String site, @Nullable String forklift) {
    return sites
        .model(site)
        .filter(model -> forklift == null || model.forklift(forklift).isPresent())
        .isPresent();
  }
}
