package dev.forktrail.ui.access;

import dev.forktrail.service.account.LockedOut;
import dev.forktrail.service.account.OidcSignIn;
import dev.forktrail.service.account.ReturnAddress;
import dev.forktrail.service.account.SignIns;
import dev.forktrail.service.storage.Sql;
import dev.forktrail.ui.Texts;
import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** The sign-in page. It is plain HTML, so that Vaadin keeps no state for a stranger. */
@WebServlet({"/login", "/j_security_check"})
public class SignInServlet extends HttpServlet {
  private final transient SignIns signIns;
  private final transient OidcSignIn provider;

  @Inject
  SignInServlet(SignIns signIns, OidcSignIn provider) {
    this.signIns = signIns;
    this.provider = provider;
  }

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    var browser = new Browser(request, response);
    ReturnAddress back = browser.returnAddress();
    String providerLink =
        "<a class=\"provider\" href=\"%s\">%s</a>"
            .formatted(back.carriedBy(OidcServlet.PATH), Texts.get("signIn.provider"));
    browser.show(
        Texts.get("signIn.title"),
        """
        %s
        %s
        <form method="post" action="%s">
          <label for="user">%s</label>
          <input id="user" name="j_username" autocomplete="username" autocapitalize="none"
              spellcheck="false" required autofocus>
          <label for="password">%s</label>
          <input id="password" name="j_password" type="password" autocomplete="current-password"
              required>
          <button>%s</button>
        </form>
        <p class="hint">%s</p>
        """
            .formatted(
                browser.notice("signIn."),
                provider.isOffered() ? providerLink : "",
                back.carriedBy("/j_security_check"),
                Texts.get("signIn.user"),
                Texts.get("signIn.password"),
                Texts.get("signIn.title"),
                Texts.get("signIn.hint")));
  }

  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    var browser = new Browser(request, response);
    if (!browser.sentAForm()) {
      return;
    }
    ReturnAddress back = browser.returnAddress();
    try {
      signIns
          .withPassword(
              browser.parameter("j_username").strip(),
              browser.parameter("j_password"),
              browser.address())
          .ifPresentOrElse(
              secret -> browser.enter(signIns, secret, back),
              () -> browser.goTo(back.carriedBy("/login?error=wrong")));
    } catch (LockedOut lock) {
      browser.goTo(back.carriedBy("/login?error=locked"));
    } catch (Sql.Failure away) {
      browser.goTo(back.carriedBy("/login?error=database"));
    }
  }
}
