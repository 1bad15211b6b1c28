package dev.forktrail.ui.access;

import dev.forktrail.service.account.SignIns;
import dev.forktrail.service.storage.Sql;
import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;

/** Ends the sign-in, and with it every open page of this browser. */
@WebServlet("/logout")
public class SignOutServlet extends HttpServlet {
  private final transient SignIns signIns;

  @Inject
  SignOutServlet(SignIns signIns) {
    this.signIns = signIns;
  }

  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response) {
    var browser = new Browser(request, response);
    browser.dropCookie(SignIns.COOKIE);
    OpenPages.closeAll(request.getSession(false));
    try {
      signIns.end(browser.cookie(SignIns.COOKIE));
      browser.goTo("/login");
    } catch (Sql.Failure away) {
      browser.goTo("/login?error=database");
    }
  }
}
