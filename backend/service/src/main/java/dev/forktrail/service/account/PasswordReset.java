package dev.forktrail.service.account;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Optional;

/** Gives a user a random password from outside the server, for when nobody can sign in. */
public final class PasswordReset {
  private static final int RANDOM_BYTES = 15;

  private PasswordReset() {}

  /** The new password; empty if there is no such user. */
  public static Optional<String> of(String username, Connection database) throws SQLException {
    String password = Secrets.random(RANDOM_BYTES);
    try (PreparedStatement update =
        database.prepareStatement("update account set password_hash = ? where username = ?")) {
      update.setString(1, Passwords.hash(password));
      update.setString(2, username);
      return update.executeUpdate() == 1 ? Optional.of(password) : Optional.empty();
    }
  }
}
