package dev.forktrail.ui.access;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Amends the redirect to the sign-in page for the cases in which a sign-in has ended. */
@Singleton
class SignInRedirects {
  /** Before Quarkus authenticates, at 200. */
  private static final int PRIORITY = 250;

  private static final String RETURN_ADDRESS_COOKIE = "quarkus-redirect-location";

  private static final Pattern UNFIT_FOR_COOKIES = Pattern.compile("[,;\"\\\\\\x7f-\\xff]");

  private final String signInCookie;

  SignInRedirects(
      @ConfigProperty(name = "quarkus.http.auth.form.cookie-name") String signInCookie) {
    this.signInCookie = signInCookie;
  }

  void register(@Observes Filters filters) {
    filters.register(
        context -> {
          if (!redirectedToEscaped(context)) {
            context.addHeadersEndHandler(end -> amend(context));
            context.next();
          }
        },
        PRIORITY);
  }

  /**
   * The address to return to goes into a cookie, and one that no cookie can hold gets no answer.
   */
  private static boolean redirectedToEscaped(RoutingContext context) {
    String address = context.request().uri();
    Matcher unfit = UNFIT_FOR_COOKIES.matcher(address);
    if (address.startsWith("/api/")
        || address.contains("?v-r=")
        || !context.request().method().equals(HttpMethod.GET)
        || !unfit.find()) {
      return false;
    }
    String escaped = unfit.replaceAll(found -> "%%%02X".formatted((int) found.group().charAt(0)));
    // Two leading slashes would name another host.
    context
        .response()
        .setStatusCode(302)
        .putHeader("Location", escaped.replaceFirst("^/*", "/"))
        .end();
    return true;
  }

  private void amend(RoutingContext context) {
    HttpServerResponse response = context.response();
    String location = response.headers().get("Location");
    if (response.getStatusCode() != 302 || location == null || !location.endsWith("/login")) {
      return;
    }
    // The cookie of a removed user is refused on the sign-in page too, in an endless loop.
    if (context.request().getCookie(signInCookie) != null) {
      response.addCookie(Cookie.cookie(signInCookie, "").setPath("/").setMaxAge(0));
    }
    // Vaadin reloads an open page on 401, or on 403 to a heartbeat. It would take the sign-in page
    // for a good heartbeat, and the heartbeat would become the address to return to.
    String query = context.request().query();
    if (query != null && query.startsWith("v-r=")) {
      response
          .setStatusCode(query.startsWith("v-r=heartbeat") ? 403 : 401)
          .headers()
          .remove("Location");
      response.removeCookies(RETURN_ADDRESS_COOKIE, false);
    }
  }
}
