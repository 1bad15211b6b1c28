package dev.forktrail.ui.access;

import com.vaadin.flow.server.VaadinSession;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.util.Collections;
import org.eclipse.microprofile.config.ConfigProvider;

/** Ends the sign-in, and with it every open page of this browser. */
@WebServlet("/logout")
public class SignOutServlet extends HttpServlet {
  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    HttpSession session = request.getSession(false);
    if (session != null) {
      // Invalidating the session instead would make each push connection log an error as it closes.
      for (String attribute : Collections.list(session.getAttributeNames())) {
        if (session.getAttribute(attribute) instanceof VaadinSession) {
          session.removeAttribute(attribute);
        }
      }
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
