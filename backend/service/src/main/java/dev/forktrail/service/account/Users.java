package dev.forktrail.service.account;

import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.audit.Audit;
import dev.forktrail.service.site.Sites;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The people who can sign in. One of them is always an admin of all sites with a password. */
@Singleton
@Transactional
public class Users {
  static final Pattern USERNAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._@-]{0,99}");

  private final Audit audit;
  private final Caller caller;
  private final Sites sites;

  Users(Audit audit, Caller caller, Sites sites) {
    this.sites = sites;
    this.audit = audit;
    this.caller = caller;
  }

  public List<User> list() {
    return AccountRow.<AccountRow>listAll().stream().map(AccountRow::user).toList();
  }

  public Optional<User> find(String username) {
    return row(username, LockModeType.NONE).map(AccountRow::user);
  }

  /**
   * Creates or changes a user. A known user keeps the password and the sites that are not given; a
   * new one without sites has all.
   */
  public User put(
      String username, Role role, @Nullable String password, @Nullable List<String> siteIds) {
    if (!USERNAME.matcher(username).matches()) {
      throw Refusal.badRequest(
          "A user name has 1 to 100 ASCII letters, digits, dots, dashes, underscores or @, but got '"
              + username
              + "'");
    }
    if (password != null) {
      Passwords.requireFit(password, "/password");
    }
    AllowedSites given = siteIds == null ? null : checked(siteIds);
    if (role != Role.ADMIN || (given != null && !given.all())) {
      keepAnAdminBesides(username);
    }
    AccountRow row = row(username, LockModeType.PESSIMISTIC_WRITE).orElse(null);
    if (row == null) {
      if (password == null) {
        throw Refusal.invalid("/password", "A new user needs a password");
      }
      return create(username, role, Objects.requireNonNullElse(given, AllowedSites.ALL), password);
    }
    requireLocal(row);
    row.grant(role, Objects.requireNonNullElse(given, row.user().sites()), audit, caller.actor());
    if (password != null) {
      setPassword(row, password);
    }
    return row.user();
  }

  /** Leaves the role as it is now, whatever a page that was opened earlier shows. */
  public void setSites(String username, List<String> siteIds) {
    AllowedSites given = checked(siteIds);
    if (!given.all()) {
      keepAnAdminBesides(username);
    }
    AccountRow row = requireLocal(lock(username));
    row.grant(row.role, given, audit, caller.actor());
  }

  private AllowedSites checked(List<String> ids) {
    var given = new AllowedSites(ids);
    if (ids.isEmpty()) {
      throw Refusal.invalid("/sites", "A user needs at least one site, or all");
    }
    if (given.all() && ids.size() > 1) {
      throw Refusal.invalid("/sites", "* stands for all sites, so it must stand alone");
    }
    for (int at = 0; at < ids.size() && !given.all(); at++) {
      if (sites.model(ids.get(at)).isEmpty()) {
        throw Refusal.invalid("/sites/" + at, "There is no site '" + ids.get(at) + "'");
      }
    }
    return given;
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

  User create(String username, Role role, AllowedSites allowed, String password) {
    AccountRow row = AccountRow.of(username, role, allowed);
    row.passwordHash = Passwords.hash(password);
    row.persist();
    record("user.added", username, row.user().rights());
    return row.user();
  }

  private void record(String action, String username, String detail) {
    audit.record(caller.actor(), null, action, username, detail);
  }

  private static AccountRow requireLocal(AccountRow row) {
    if (row.subject != null) {
      throw Refusal.conflict(
          "'" + row.username + "' gets their password, role and sites from the identity provider");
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
    if (admins.stream()
        .filter(admin -> admin.user().runsTheServer())
        .allMatch(admin -> admin.username.equals(username))) {
      throw Refusal.conflict(
          "'"
              + username
              + "' is the only admin with a password and all sites; make another one first");
    }
  }
}
