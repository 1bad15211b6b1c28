package dev.forktrail.ui.access;

import dev.forktrail.service.account.ReturnAddress;
import dev.forktrail.service.account.SignIns;
import dev.forktrail.service.guard.Clients;
import dev.forktrail.ui.Texts;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.core.http.HttpServerRequest;
import jakarta.enterprise.inject.spi.CDI;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A request to one of the plain pages around signing in, and its answer. */
record Browser(HttpServletRequest request, HttpServletResponse response) {
  private static final int MAX_FORM_BYTES = 8192;

  /** Refuses what is too large to be one of our forms, before it is read. */
  boolean sentAForm() throws IOException {
    long length = request.getContentLengthLong();
    if (length > MAX_FORM_BYTES || request.getHeader("Transfer-Encoding") != null) {
      response.setStatus(HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE);
      return false;
    }
    request.setCharacterEncoding("UTF-8");
    return true;
  }

  String parameter(String name) {
    return Objects.requireNonNullElse(request.getParameter(name), "");
  }

  ReturnAddress returnAddress() {
    return ReturnAddress.of(parameter(ReturnAddress.PARAMETER));
  }

  String address() {
    return CDI.current().select(Clients.class).get().address(http());
  }

  String origin() {
    return CDI.current().select(Clients.class).get().origin(http());
  }

  /** Empty if there is none. */
  String cookie(String name) {
    return Stream.ofNullable(request.getCookies())
        .flatMap(Arrays::stream)
        .filter(cookie -> cookie.getName().equals(name))
        .map(Cookie::getValue)
        .findFirst()
        .orElse("");
  }

  /** Without a lifetime, it lasts until the browser closes. Its flags are added on the way out. */
  void setCookie(String name, String value, @Nullable Duration lifetime) {
    String maxAge = lifetime == null ? "" : "; Max-Age=" + lifetime.toSeconds();
    response.addHeader("Set-Cookie", name + "=" + value + "; Path=/" + maxAge);
  }

  void dropCookie(String name) {
    setCookie(name, "", Duration.ZERO);
  }

  /** Gives the browser its new sign-in, and ends the one that it had. */
  void enter(SignIns signIns, String secret, ReturnAddress back) {
    String former = cookie(SignIns.COOKIE);
    if (!former.isEmpty()) {
      signIns.end(former);
    }
    setCookie(SignIns.COOKIE, secret, null);
    goTo(back.path());
  }

  void goTo(String address) {
    response.setStatus(HttpServletResponse.SC_SEE_OTHER);
    response.setHeader("Location", address);
  }

  /** Sends a page with this title around the HTML. */
  void show(String title, String html) throws IOException {
    response.setContentType("text/html;charset=UTF-8");
    response
        .getWriter()
        .write(
            """
            <!doctype html>
            <html lang="%s">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>%s</title>
            <link rel="icon" href="/assets/logo.svg">
            <link rel="stylesheet" href="/assets/css/theme.css">
            <link rel="stylesheet" href="/assets/css/sign-in.css">
            <script src="/assets/theme.js"></script>
            <main>
              <div class="brand">%s</div>
              <h1>%s</h1>
              %s
            </main>
            </html>
            """
                .formatted(
                    Texts.LOCALE.toLanguageTag(),
                    Texts.get("pageTitle", title),
                    Texts.get("product"),
                    title,
                    html));
  }

  /** The text that the parameter {@code error} or {@code done} chooses among those of a prefix. */
  String notice(String prefix) {
    String error = Texts.startingWith(prefix + "error.").get(parameter("error"));
    String done = Texts.startingWith(prefix + "done.").get(parameter("done"));
    if (error != null) {
      return "<p role=\"alert\">" + error + "</p>";
    }
    return done == null ? "" : "<p role=\"status\">" + done + "</p>";
  }

  private static HttpServerRequest http() {
    return CDI.current().select(CurrentVertxRequest.class).get().getCurrent().request();
  }
}
