package dev.forktrail.service.guard;

import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import jakarta.inject.Singleton;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Who sent a request and how, also when it came through a trusted proxy. */
@Singleton
public class Clients {
  private final TrustedProxies proxies =
      TrustedProxies.parse(System.getenv().getOrDefault(TrustedProxies.VARIABLE, ""));
  private final Optional<String> publicUrl;

  Clients(@ConfigProperty(name = "forktrail.public-url") Optional<String> publicUrl) {
    this.publicUrl = publicUrl;
  }

  public String address(HttpServerRequest request) {
    return proxies.sender(peer(request), request.headers().getAll("X-Forwarded-For"));
  }

  /** Whether the browser speaks HTTPS, to us or to a proxy. */
  public boolean usesHttps(HttpServerRequest request) {
    return request.isSSL()
        || publicUrl.filter(url -> url.startsWith("https:")).isPresent()
        || "https".equals(forwarded(request, "X-Forwarded-Proto"));
  }

  /** Such as {@code https://forktrail.example.com}. */
  public String origin(HttpServerRequest request) {
    return publicUrl.orElseGet(() -> (usesHttps(request) ? "https://" : "http://") + host(request));
  }

  /** The scheme is not compared, as a proxy that nobody has named may end TLS. */
  boolean isOwnOrigin(String origin, HttpServerRequest request) {
    return publicUrl.map(Clients::hostOf).filter(hostOf(origin)::equals).isPresent()
        || hostOf(origin).equals(hostOf(host(request)));
  }

  private static String hostOf(String origin) {
    return origin.toLowerCase(Locale.ROOT).replaceAll("^https?://|:(80|443)$", "");
  }

  private String host(HttpServerRequest request) {
    String forwarded = forwarded(request, "X-Forwarded-Host");
    HostAndPort own = request.authority();
    if (forwarded != null || own == null) {
      return Objects.requireNonNullElse(forwarded, "");
    }
    return own.port() < 0 ? own.host() : own.host() + ":" + own.port();
  }

  private @Nullable String forwarded(HttpServerRequest request, String header) {
    String value = request.getHeader(header);
    return value != null && proxies.include(peer(request)) ? value.split(",", -1)[0].strip() : null;
  }

  private static String peer(HttpServerRequest request) {
    return String.valueOf(request.remoteAddress().hostAddress());
  }
}
