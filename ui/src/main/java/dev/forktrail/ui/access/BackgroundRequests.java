package dev.forktrail.ui.access;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/**
 * Answers 401 to an open page whose sign-in has ended, on which Vaadin reloads it. A redirect would
 * pass for a good heartbeat, and would become the address to return to after signing in.
 */
@Singleton
class BackgroundRequests {
  /** After Quarkus has authenticated (200) and before it authorises (100). */
  private static final int PRIORITY = 150;

  void register(@Observes Filters filters) {
    filters.register(BackgroundRequests::refuseAnonymous, PRIORITY);
  }

  private static void refuseAnonymous(RoutingContext context) {
    String query = context.request().query();
    if (query == null || !query.startsWith("v-r=")) {
      context.next();
      return;
    }
    QuarkusHttpUser.getSecurityIdentity(context, null)
        .subscribe()
        .with(
            identity -> {
              if (identity == null || identity.isAnonymous()) {
                refuse(context);
              } else {
                context.next();
              }
            },
            failure -> refuse(context));
  }

  private static void refuse(RoutingContext context) {
    if (!context.response().ended()) {
      context.response().setStatusCode(401).end().onFailure(context::fail);
    }
  }
}
