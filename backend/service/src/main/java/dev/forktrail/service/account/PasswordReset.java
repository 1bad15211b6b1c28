package dev.forktrail.service.account;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;

/** Sets a password from outside the server, for when nobody can sign in. */
public final class PasswordReset {
  private static final int RANDOM_BYTES = 15;

  private final String hash;

  /**
   * @throws IllegalArgumentException if the password is too short or too long
   */
  public PasswordReset(String password) {
    if (!Passwords.isFit(password)) {
      throw new IllegalArgumentException(Passwords.RULE);
    }
    hash = Passwords.hash(password);
  }

  public static String randomPassword() {
    return Secrets.random(RANDOM_BYTES);
  }

  /** Also ends the user's sign-ins. False if there is no such user with a password. */
  public boolean applyTo(String username, Connection database) throws SQLException {
    try (PreparedStatement update =
        database.prepareStatement(
            """
            with changed as (
              update account set password_hash = ?, stamp = default
              where username = ? and subject is null returning username)
            insert into audit_log (actor, action, subject, detail)
            select 'command line', 'user.password-changed', username, '' from changed""")) {
      update.setString(1, hash);
      update.setString(2, username);
      return update.executeUpdate() == 1;
    }
  }
}
