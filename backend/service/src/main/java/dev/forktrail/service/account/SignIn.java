package dev.forktrail.service.account;

import java.security.Principal;

/**
 * One browser's sign-in, which is the principal of its requests.
 *
 * @param id the digest of the cookie, which opens nothing
 */
public record SignIn(String id, User user) implements Principal {
  @Override
  public String getName() {
    return user.username();
  }
}
