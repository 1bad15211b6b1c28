package dev.forktrail.service.account;

import java.util.HashSet;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * A person who can sign in.
 *
 * @param external signs in at the OpenID Connect provider, which also sets the role and the sites
 */
public record User(
    String username,
    Role role,
    boolean external,
    @Schema(implementation = String[].class, description = "Ids of sites, or * for all")
        AllowedSites sites) {

  Set<String> grants() {
    Set<String> grants = new HashSet<>(role.grants());
    if (runsTheServer()) {
      grants.add(Roles.SERVER_ADMIN);
    }
    return grants;
  }

  boolean runsTheServer() {
    return role == Role.ADMIN && sites.all();
  }

  /** For the audit log. */
  String rights() {
    return sites.all() ? role.name() : role + " of " + sites.inWords();
  }
}
