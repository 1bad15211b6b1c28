package dev.forktrail.service.account;

import dev.forktrail.service.audit.Audit;
import dev.forktrail.service.storage.Sql;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The browsers that are signed in. They are rows, timed by the database's clock, so that every
 * server knows each one and its end.
 */
@Startup
@Singleton
public class SignIns {
  public static final String COOKIE = "forktrail-session";

  private final SignInLimits limits = SignInLimits.of(System.getenv());
  private final String lasting =
      """
      account.username = sign_in.username and account.stamp = sign_in.stamp
      and case when wall then started > now() - interval '%s'
        else started > now() - interval '%s' and active > now() - interval '%s' end
      """
          .formatted(limits.wall(), limits.absolute(), limits.idle());

  private final Sql sql;
  private final PasswordCheck passwords;
  private final ExternalUsers externalUsers;
  private final Audit audit;

  SignIns(Sql sql, PasswordCheck passwords, ExternalUsers externalUsers, Audit audit) {
    this.sql = sql;
    this.passwords = passwords;
    this.externalUsers = externalUsers;
    this.audit = audit;
  }

  /**
   * Returns the cookie's secret, or nothing for a wrong name or password.
   *
   * @throws LockedOut after too many wrong ones
   */
  public Optional<String> withPassword(String username, String password, String address) {
    return passwords.check(username, password, address).map(proof -> begin(proof, address));
  }

  /** Returns the cookie's secret. */
  String vouchedFor(ProviderUser user, String address) {
    return begin(externalUsers.admit(user), address);
  }

  private String begin(Proof proof, String address) {
    sql.update("delete from sign_in where not exists (select from account where " + lasting + ")");
    String secret = Secrets.random(32);
    User user = proof.user();
    sql.update(
        "insert into sign_in (secret_hash, username, stamp) values (?, ?, ?)",
        Secrets.sha256(secret),
        user.username(),
        proof.stamp());
    String how = user.external() ? "Through the identity provider" : "With a password";
    audit.record(
        user.username(), null, "user.signed-in", user.username(), how + ", from " + address);
    return secret;
  }

  Optional<SignIn> find(String secret) {
    String id = Secrets.sha256(secret);
    return sql
        .query(
            "select account.* from sign_in, account where secret_hash = ? and " + lasting,
            row -> new SignIn(id, AccountRow.user(row)),
            id)
        .stream()
        .findFirst();
  }

  /** Those of the ids whose sign-ins have not ended. */
  public Set<String> lasting(Set<String> ids) {
    return Set.copyOf(
        sql.query(
            "select secret_hash from sign_in, account where secret_hash = any (?) and " + lasting,
            row -> row.getString(1),
            (Object) ids.toArray(String[]::new)));
  }

  /**
   * Notes that someone is at the browser, or that it is a wall screen. Only a local viewer's
   * sign-in can become a wall screen's: it changes nothing, and no provider has to be asked again.
   *
   * @return how long the browser should keep the cookie, if it is a wall screen's
   */
  public Optional<Duration> noteActivity(String secret, boolean wallScreen) {
    List<Boolean> wall =
        sql.query(
            """
            update sign_in set active = now(), wall = wall or (? and role = 'VIEWER' and subject is null)
            from account where secret_hash = ? and
            """
                + lasting
                + " returning wall",
            row -> row.getBoolean(1),
            wallScreen && !limits.wall().isZero(),
            Secrets.sha256(secret));
    return wall.contains(true) ? Optional.of(limits.wall()) : Optional.empty();
  }

  public void end(String secret) {
    sql.query(
            "delete from sign_in where secret_hash = ? returning username",
            row -> row.getString(1),
            Secrets.sha256(secret))
        .forEach(name -> audit.record(name, null, "user.signed-out", name, ""));
  }
}
