package dev.forktrail.service.run;

import java.util.UUID;

/** One runner's right to save a site's results. A later claim on the site voids it. */
record Claim(String site, UUID id) {
  static Claim on(String site) {
    return new Claim(site, UUID.randomUUID());
  }
}
