package dev.forktrail.service.account;

import dev.forktrail.service.storage.Sql;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** The credential behind the current request, for work that outlasts the request. */
@Singleton
public class Credentials {
  private final SecurityIdentity identity;
  private final Sql sql;

  Credentials(SecurityIdentity identity, Sql sql) {
    this.identity = identity;
    this.sql = sql;
  }

  /** Differs between all users and tokens, also between tokens of one name. */
  public String id() {
    return idOf(identity);
  }

  public static String idOf(SecurityIdentity identity) {
    Token token = identity.getAttribute(Identities.TOKEN);
    return token == null ? "user " + identity.getPrincipal().getName() : idOf(token);
  }

  public static String idOf(Token token) {
    return "token " + token.id();
  }

  /**
   * Holds until the token is revoked, or the user is removed or given another password, role or
   * list of sites.
   */
  public BooleanSupplier watch() {
    Token token = identity.getAttribute(Identities.TOKEN);
    String query =
        token == null
            ? "select stamp from account where username = ?"
            : "select secret_hash from token where id = ?";
    String key = token == null ? identity.getPrincipal().getName() : token.id();
    Supplier<List<String>> hash = () -> sql.query(query, row -> row.getString(1), key);
    // The stamp that the request was admitted with, since a change may have come in between.
    String stamp = identity.getAttribute(Identities.STAMP);
    List<String> first = stamp == null ? hash.get() : List.of(stamp);
    return () -> !first.isEmpty() && first.equals(hash.get());
  }
}
