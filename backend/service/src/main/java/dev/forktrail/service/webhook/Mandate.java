package dev.forktrail.service.webhook;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A courier's right to send. The database checks it before each delivery and with each result,
 * since a server that was frozen does not know yet that it has lost a site.
 *
 * @param claim of the site's engine; one machine needs none
 */
record Mandate(@Nullable UUID claim) {
  static final Mandate ALONE = new Mandate(null);

  /** A condition on a row of {@code webhook}, which takes {@link #value}. */
  static final String HOLDS =
      "? in ('', (select claim::text from engine_progress where site = webhook.site))";

  String value() {
    return claim == null ? "" : claim.toString();
  }
}
