package dev.forktrail.service.account;

import dev.forktrail.service.site.SiteChanges;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code FORKTRAIL_OIDC_} variables, and how they read an ID token's claims. */
final class OidcSettings {
  private static final String PREFIX = "FORKTRAIL_OIDC_";
  private static final int MAX_NAME_LENGTH = 100;

  private final Map<String, String> environment;

  private OidcSettings(Map<String, String> environment) {
    this.environment = environment;
  }

  /** Empty if none is set. */
  static Optional<OidcSettings> of(Map<String, String> environment) {
    var settings = new OidcSettings(environment);
    if (settings.issuer().isEmpty() && settings.clientId().isEmpty()) {
      return Optional.empty();
    }
    if (!isProtected(settings.issuer())) {
      throw new IllegalArgumentException(
          PREFIX + "ISSUER must be an https address, such as https://id.example.com/realms/main");
    }
    if (settings.clientId().isEmpty()) {
      throw new IllegalArgumentException(PREFIX + "ISSUER needs " + PREFIX + "CLIENT_ID");
    }
    return Optional.of(settings);
  }

  /** Plain HTTP would let the network choose the keys, except on this machine. */
  static boolean isProtected(String url) {
    return url.matches("(https://[\\w.-]+|http://(localhost|127\\.0\\.0\\.1))(:\\d+)?(/[!-~]*)?");
  }

  String issuer() {
    return value("ISSUER", "");
  }

  String clientId() {
    return value("CLIENT_ID", "");
  }

  String clientSecret() {
    return value("CLIENT_SECRET", "");
  }

  String scopes() {
    return "openid " + value("SCOPES", "profile email");
  }

  ProviderUser user(Map<String, Object> claims) {
    String name =
        Stream.of(value("NAME_CLAIM", "preferred_username"), "email", "sub")
            .map(claims::get)
            .filter(String.class::isInstance)
            .map(text -> ((String) text).replaceAll("[^\\w.@-]", "_").replaceFirst("^[_.@-]+", ""))
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse("user");
    return new ProviderUser(
        issuer() + " " + claims.get("sub"),
        name.substring(0, Math.min(name.length(), MAX_NAME_LENGTH)),
        highestRole(claim(claims, value("ROLES_CLAIM", "roles"))),
        sites(claims));
  }

  /** Once the claim is named, a token without it gives no site. */
  private AllowedSites sites(Map<String, Object> claims) {
    String path = value("SITES_CLAIM", "");
    if (path.isEmpty()) {
      return AllowedSites.ALL;
    }
    String prefix = value("SITES_PREFIX", "");
    return new AllowedSites(
        texts(claim(claims, path)).stream()
            .filter(text -> text.startsWith(prefix))
            .map(text -> text.substring(prefix.length()))
            .filter(id -> id.equals("*") || SiteChanges.isId(id))
            .toList());
  }

  private static List<String> texts(@Nullable Object claim) {
    List<?> held = claim instanceof List<?> list ? list : Collections.singletonList(claim);
    return held.stream().filter(String.class::isInstance).map(String.class::cast).toList();
  }

  private Optional<Role> highestRole(@Nullable Object claim) {
    List<String> held = texts(claim);
    return Arrays.stream(Role.values())
        .filter(role -> valuesFor(role).anyMatch(held::contains))
        .max(Comparator.naturalOrder());
  }

  private Stream<String> valuesFor(Role role) {
    String values = value(role.name(), "forktrail-" + role.name().toLowerCase(Locale.ROOT));
    return Arrays.stream(values.split(",")).map(String::strip).filter(each -> !each.isEmpty());
  }

  /** A dot leads into an object, unless a claim has that very name. */
  private static @Nullable Object claim(Map<?, ?> claims, String path) {
    int dot = path.indexOf('.');
    if (dot < 0 || claims.containsKey(path)) {
      return claims.get(path);
    }
    return claims.get(path.substring(0, dot)) instanceof Map<?, ?> inner
        ? claim(inner, path.substring(dot + 1))
        : null;
  }

  private String value(String name, String usual) {
    String given = environment.getOrDefault(PREFIX + name, "").strip();
    return given.isEmpty() ? usual : given;
  }
}
