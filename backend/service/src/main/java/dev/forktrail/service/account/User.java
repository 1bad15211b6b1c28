package dev.forktrail.service.account;

/**
 * A person who can sign in.
 *
 * @param external signs in at the OpenID Connect provider, which also sets the role
 */
public record User(String username, Role role, boolean external) {}
