package dev.forktrail.service.guard;

import io.quarkus.vertx.http.runtime.RouteConstants;
import io.vertx.core.MultiMap;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;

/** Gives every answer the headers that restrain a browser, unless its route has set its own. */
@Singleton
class SecurityHeaders {
  /** Vaadin's client needs inline scripts and eval. No other origin is ever loaded. */
  private static final String CONTENT_POLICY =
      "default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob:; object-src 'none';"
          + " base-uri 'self'; form-action 'self'; frame-ancestors 'none'";

  private static final Map<String, String> DEFAULTS =
      Map.of(
          "Content-Security-Policy", CONTENT_POLICY,
          "X-Content-Type-Options", "nosniff",
          "Cross-Origin-Resource-Policy", "same-origin",
          // With no-referrer, browsers would hide the Origin of our own forms.
          "Referrer-Policy", "same-origin",
          "Permissions-Policy", "camera=(), microphone=(), geolocation=(), payment=(), usb=()",
          "Cache-Control", "no-store");

  private final Clients clients;

  SecurityHeaders(Clients clients) {
    this.clients = clients;
  }

  void install(@Observes Router router) {
    router
        .route()
        .order(RouteConstants.ROUTE_ORDER_HEADERS)
        .handler(
            http -> {
              boolean https = clients.usesHttps(http.request());
              http.addHeadersEndHandler(end -> complete(http.response().headers(), https));
              http.next();
            });
  }

  private static void complete(MultiMap headers, boolean https) {
    DEFAULTS.forEach(
        (name, value) -> {
          if (!headers.contains(name)) {
            headers.add(name, value);
          }
        });
    if (https) {
      headers.set("Strict-Transport-Security", "max-age=31536000");
    }
    if (headers.contains("Set-Cookie")) {
      List<String> cookies = List.copyOf(headers.getAll("Set-Cookie"));
      headers.remove("Set-Cookie");
      cookies.forEach(cookie -> headers.add("Set-Cookie", restrained(cookie, https)));
    }
  }

  /** Done here so that it also holds for the servlet container's own cookie. */
  private static String restrained(String cookie, boolean https) {
    return cookie.replaceAll("(?i); *(HttpOnly|Secure|SameSite=\\w+)(?=;|$)", "")
        + "; HttpOnly; SameSite=Lax"
        + (https ? "; Secure" : "");
  }
}
