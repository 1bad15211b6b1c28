package dev.forktrail.ui.access;

import dev.forktrail.ui.Texts;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** The sign-in page. It is plain HTML, so that Vaadin keeps no state for a stranger. */
@WebServlet("/login")
public class SignInServlet extends HttpServlet {
  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    response.setContentType("text/html;charset=UTF-8");
    response.setHeader("Cache-Control", "no-store");
    response.getWriter().write(page(request.getParameter("error") != null));
  }

  private static String page(boolean failed) {
    return """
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
      <form method="post" action="/j_security_check">
        <label for="user">%s</label>
        <input id="user" name="j_username" autocomplete="username" autocapitalize="none"
            spellcheck="false" required autofocus>
        <label for="password">%s</label>
        <input id="password" name="j_password" type="password" autocomplete="current-password"
            required>
        <button>%s</button>
      </form>
      <p class="hint">%s</p>
    </main>
    </html>
    """
        .formatted(
            Texts.LOCALE.toLanguageTag(),
            Texts.get("pageTitle", Texts.get("signIn.title")),
            Texts.get("product"),
            Texts.get("signIn.title"),
            failed ? "<p role=\"alert\">" + Texts.get("signIn.failed") + "</p>" : "",
            Texts.get("signIn.user"),
            Texts.get("signIn.password"),
            Texts.get("signIn.title"),
            Texts.get("signIn.hint"));
  }
}
