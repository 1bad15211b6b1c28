package dev.forktrail.service.account;

import dev.forktrail.service.api.Refusal;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The people who can sign in. One of them is always an admin. */
@Singleton
@Transactional
public class Users {
  private static final String USERNAME = "[A-Za-z0-9][A-Za-z0-9._@-]{0,99}";
  private static final int MIN_PASSWORD_LENGTH = 8;
  private static final int MAX_PASSWORD_LENGTH = 256;

  /** A well-formed hash of no password, so that an unknown name takes as long as a known one. */
  private static final String NOBODY = "$2a$10$" + ".".repeat(53);

  private final Passwords passwords = new Passwords();

  public List<User> list() {
    return AccountRow.<AccountRow>listAll().stream().map(AccountRow::user).toList();
  }

  public Optional<User> find(String username) {
    return row(username).map(AccountRow::user);
  }

  Optional<User> signIn(String username, String password) {
    Optional<AccountRow> row = row(username);
    return passwords.matches(password, row.map(known -> known.passwordHash).orElse(NOBODY))
        ? row.map(AccountRow::user)
        : Optional.empty();
  }

  /** Creates or changes a user. A known user keeps their password when none is given. */
  public User put(String username, Role role, @Nullable String password) {
    if (!username.matches(USERNAME)) {
      throw Refusal.badRequest(
          "A user name has 1 to 100 ASCII letters, digits, dots, dashes, underscores or @, but got '"
              + username
              + "'");
    }
    if (password != null
        && (password.length() < MIN_PASSWORD_LENGTH || password.length() > MAX_PASSWORD_LENGTH)) {
      throw Refusal.invalid(
          "/password",
          "A password has " + MIN_PASSWORD_LENGTH + " to " + MAX_PASSWORD_LENGTH + " characters");
    }
    if (role != Role.ADMIN) {
      keepAnAdminBesides(username);
    }
    AccountRow row = row(username).orElse(null);
    if (row == null) {
      if (password == null) {
        throw Refusal.invalid("/password", "A new user needs a password");
      }
      return create(username, role, password);
    }
    row.role = role;
    if (password != null) {
      row.passwordHash = Passwords.hash(password);
    }
    return row.user();
  }

  public void delete(String username) {
    keepAnAdminBesides(username);
    row(username).orElseThrow(() -> Refusal.notFound("user", username)).delete();
  }

  User create(String username, Role role, String password) {
    var row = new AccountRow();
    row.username = username;
    row.role = role;
    row.passwordHash = Passwords.hash(password);
    row.persist();
    return row.user();
  }

  private static Optional<AccountRow> row(String username) {
    return username.matches(USERNAME) ? AccountRow.findByIdOptional(username) : Optional.empty();
  }

  private static void keepAnAdminBesides(String username) {
    List<AccountRow> admins =
        AccountRow.<AccountRow>find("role", Role.ADMIN)
            .withLock(LockModeType.PESSIMISTIC_WRITE)
            .list();
    if (admins.stream().allMatch(admin -> admin.username.equals(username))) {
      throw Refusal.conflict("'" + username + "' is the only admin; make another one first");
    }
  }
}
