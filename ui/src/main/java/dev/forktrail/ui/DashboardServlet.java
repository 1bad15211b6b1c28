package dev.forktrail.ui;

import com.vaadin.quarkus.QuarkusVaadinServlet;
import dev.forktrail.service.account.SignIn;
import dev.forktrail.ui.access.OpenPages;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebInitParam;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** Serves the views to those who are signed in. */
@WebServlet(
    urlPatterns = "/*",
    name = "dashboard",
    asyncSupported = true,
    loadOnStartup = 1,
    initParams = @WebInitParam(name = "heartbeatInterval", value = "60"))
public class DashboardServlet extends QuarkusVaadinServlet {
  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws ServletException, IOException {
    // Unknown paths under an open prefix, such as /q, also end up here.
    if (request.getUserPrincipal() instanceof SignIn signIn) {
      OpenPages.claim(request.getSession(), signIn);
      super.service(request, response);
    } else {
      response.setStatus(HttpServletResponse.SC_NOT_FOUND);
    }
  }
}
