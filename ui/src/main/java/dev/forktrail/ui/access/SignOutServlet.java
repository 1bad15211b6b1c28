package dev.forktrail.ui.access;

import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import org.eclipse.microprofile.config.ConfigProvider;

/** Ends the sign-in, and with it every open page of this browser. */
@WebServlet("/logout")
public class SignOutServlet extends HttpServlet {
  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    HttpSession session = request.getSession(false);
    if (session != null) {
      session.invalidate();
    }
    String name =
        ConfigProvider.getConfig().getValue("quarkus.http.auth.form.cookie-name", String.class);
    Cookie expired = new Cookie(name, "");
    expired.setPath("/");
    expired.setMaxAge(0);
    response.addCookie(expired);
    response.setStatus(HttpServletResponse.SC_SEE_OTHER);
    response.setHeader("Location", "/login");
  }
}
