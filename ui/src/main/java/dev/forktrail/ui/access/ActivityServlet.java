package dev.forktrail.ui.access;

import dev.forktrail.service.account.SignIns;
import dev.forktrail.service.storage.Sql;
import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;

/**
 * Hears from {@code activity.js} that a page is in use. Other requests do not tell, since a page
 * that nobody looks at sends them too.
 */
@WebServlet("/activity")
public class ActivityServlet extends HttpServlet {
  private final transient SignIns signIns;

  @Inject
  ActivityServlet(SignIns signIns) {
    this.signIns = signIns;
  }

  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response) {
    var browser = new Browser(request, response);
    String secret = browser.cookie(SignIns.COOKIE);
    try {
      signIns
          .noteActivity(secret, "wall".equals(request.getQueryString()))
          .ifPresent(lifetime -> browser.setCookie(SignIns.COOKIE, secret, lifetime));
      response.setStatus(HttpServletResponse.SC_NO_CONTENT);
    } catch (Sql.Failure away) {
      response.setStatus(HttpServletResponse.SC_SERVICE_UNAVAILABLE);
    }
  }
}
