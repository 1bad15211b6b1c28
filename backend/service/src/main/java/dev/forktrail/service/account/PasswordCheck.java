package dev.forktrail.service.account;

import dev.forktrail.service.audit.Audit;
import dev.forktrail.service.storage.Sql;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;

/** The one place where a password is tried, so that every way in shares the throttle. */
@Singleton
class PasswordCheck {
  /** A well-formed hash of no password, so that an unknown name takes as long as a known one. */
  private static final String NOBODY = "$2a$10$" + ".".repeat(53);

  private record Stored(Proof proof, String hash) {}

  private final Passwords passwords = new Passwords();
  private final SignInThrottle throttle = new SignInThrottle(System::nanoTime);
  private final Sql sql;
  private final Audit audit;

  PasswordCheck(Sql sql, Audit audit) {
    this.sql = sql;
    this.audit = audit;
  }

  Optional<Proof> check(String username, String password, String address) {
    refuseIfLockedOut(username, address);
    Optional<Stored> stored = stored(username);
    boolean right = passwords.matches(password, stored.map(Stored::hash).orElse(NOBODY));
    // Guesses sent all at once have all passed the first check.
    refuseIfLockedOut(username, address);
    if (right) {
      return stored.map(Stored::proof);
    }
    if (throttle.failed(username, address)) {
      // An unknown name may be a password that was typed into the wrong field.
      audit.record(
          Caller.NOBODY,
          null,
          "user.locked-out",
          stored.isPresent() ? username : "an unknown name",
          SignInThrottle.MOST_FAILURES + " wrong passwords from " + address);
    }
    return Optional.empty();
  }

  private void refuseIfLockedOut(String username, String address) {
    Optional<Duration> wait = throttle.waitFor(username, address);
    if (wait.isPresent()) {
      throw new LockedOut(wait.get());
    }
  }

  private Optional<Stored> stored(String username) {
    if (!Users.USERNAME.matcher(username).matches()) {
      return Optional.empty();
    }
    return sql
        .query(
            "select * from account where username = ? and password_hash is not null",
            row ->
                new Stored(
                    new Proof(AccountRow.user(row), row.getString("stamp")),
                    row.getString("password_hash")),
            username)
        .stream()
        .findFirst();
  }
}
