package dev.forktrail.service.account;

import java.util.Optional;

/**
 * A person for whom the identity provider has vouched.
 *
 * @param subject the issuer and its id of the person, which unlike a name never passes to another
 */
record ProviderUser(String subject, String name, Optional<Role> role, AllowedSites sites) {}
