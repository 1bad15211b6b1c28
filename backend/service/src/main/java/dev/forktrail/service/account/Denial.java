package dev.forktrail.service.account;

import dev.forktrail.service.api.Problem;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.storage.Sql;
import io.quarkus.security.AuthenticationFailedException;
import io.vertx.ext.web.RoutingContext;

/** Why a request's credentials could not be tried, which is other than their being wrong. */
record Denial(Problem problem, long retryAfterS) {
  static final String DATABASE_AWAY = "The database cannot be reached; try again shortly";

  private static final String KEY = "forktrail.denial";
  private static final int OUTAGE_RETRY_S = 2;

  /** Quarkus asks for a challenge only after a failed authentication, so the cause rides along. */
  static Throwable note(RoutingContext http, Throwable failure) {
    if (failure instanceof LockedOut lock) {
      http.put(KEY, new Denial(lock.problem(), lock.retryAfterS()));
    } else if (failure instanceof Sql.Failure || failure instanceof Refusal) {
      http.put(KEY, new Denial(Problem.of(503, DATABASE_AWAY), OUTAGE_RETRY_S));
    } else {
      return failure;
    }
    return new AuthenticationFailedException();
  }

  /** Answers the request if it was denied, and tells whether it was. */
  static boolean answers(RoutingContext http) {
    Denial denial = http.get(KEY);
    if (denial != null && !http.response().ended()) {
      String wait = Long.toString(denial.retryAfterS);
      if (!ApiAuthentication.guards(http)) {
        // Nobody is there to reload a wall screen.
        http.response().putHeader("Refresh", wait);
      }
      denial.problem.send(http.response().putHeader("Retry-After", wait));
    }
    return denial != null;
  }
}
