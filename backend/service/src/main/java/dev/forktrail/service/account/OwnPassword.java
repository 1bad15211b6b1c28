package dev.forktrail.service.account;

import jakarta.inject.Singleton;

/** Lets users change their own password, which ends all their sign-ins. */
@Singleton
public class OwnPassword {
  private final PasswordCheck passwords;
  private final Users users;

  OwnPassword(PasswordCheck passwords, Users users) {
    this.passwords = passwords;
    this.users = users;
  }

  /**
   * Returns false if the current password is wrong.
   *
   * @throws LockedOut after too many wrong ones
   */
  public boolean change(String username, String current, String chosen, String address) {
    Passwords.requireFit(chosen, "/newPassword");
    if (passwords.check(username, current, address).isEmpty()) {
      return false;
    }
    users.setPassword(username, chosen);
    return true;
  }
}
