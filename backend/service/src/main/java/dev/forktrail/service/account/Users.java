package dev.forktrail.service.account;

import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.audit.Audit;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The people who can sign in. One of them is always an admin with a password of their own. */
@Singleton
@Transactional
public class Users {
  static final Pattern USERNAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._@-]{0,99}");

  private final Audit audit;
  private final Caller caller;

  Users(Audit audit, Caller caller) {
    this.audit = audit;
    this.caller = caller;
  }

  public List<User> list() {
    return AccountRow.<AccountRow>listAll().stream().map(AccountRow::user).toList();
  }

  public Optional<User> find(String username) {
    return row(username, LockModeType.NONE).map(AccountRow::user);
  }

  /** Creates or changes a user. A known user keeps their password when none is given. */
  public User put(String username, Role role, @Nullable String password) {
    if (!USERNAME.matcher(username).matches()) {
      throw Refusal.badRequest(
          "A user name has 1 to 100 ASCII letters, digits, dots, dashes, underscores or @, but got '"
              + username
              + "'");
    }
    if (password != null) {
      Passwords.requireFit(password, "/password");
    }
    if (role != Role.ADMIN) {
      keepAnAdminBesides(username);
    }
    AccountRow row = row(username, LockModeType.PESSIMISTIC_WRITE).orElse(null);
    if (row == null) {
      if (password == null) {
        throw Refusal.invalid("/password", "A new user needs a password");
      }
      return create(username, role, password);
    }
    requireLocal(row);
    if (row.role != role) {
      record("user.role-changed", username, row.role + " to " + role);
      row.role = role;
      row.endSignIns();
    }
    if (password != null) {
      setPassword(row, password);
    }
    return row.user();
  }

  public void setPassword(String username, String password) {
    Passwords.requireFit(password, "/password");
    setPassword(requireLocal(lock(username)), password);
  }

  private void setPassword(AccountRow row, String password) {
    row.passwordHash = Passwords.hash(password);
    row.endSignIns();
    record("user.password-changed", row.username, "");
  }

  public void delete(String username) {
    keepAnAdminBesides(username);
    lock(username).delete();
    record("user.removed", username, "");
  }

  User create(String username, Role role, String password) {
    var row = new AccountRow();
    row.username = username;
    row.role = role;
    row.passwordHash = Passwords.hash(password);
    row.endSignIns();
    row.persist();
    record("user.added", username, role.name());
    return row.user();
  }

  private void record(String action, String username, String detail) {
    audit.record(caller.actor(), null, action, username, detail);
  }

  private static AccountRow requireLocal(AccountRow row) {
    if (row.subject != null) {
      throw Refusal.conflict(
          "'" + row.username + "' gets their password and role from the identity provider");
    }
    return row;
  }

  private static AccountRow lock(String username) {
    return row(username, LockModeType.PESSIMISTIC_WRITE)
        .orElseThrow(() -> Refusal.notFound("user", username));
  }

  private static Optional<AccountRow> row(String username, LockModeType lock) {
    return USERNAME.matcher(username).matches()
        ? AccountRow.findByIdOptional(username, lock)
        : Optional.empty();
  }

  private static void keepAnAdminBesides(String username) {
    List<AccountRow> admins =
        AccountRow.<AccountRow>find("role = ?1 and subject is null", Role.ADMIN)
            .withLock(LockModeType.PESSIMISTIC_WRITE)
            .list();
    if (admins.stream().allMatch(admin -> admin.username.equals(username))) {
      throw Refusal.conflict(
          "'" + username + "' is the only admin with a password; make another one first");
    }
  }
}
