package dev.forktrail.ui;

import com.vaadin.quarkus.QuarkusVaadinServlet;
import dev.forktrail.service.account.Roles;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebInitParam;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/**
 * Serves the views. Each heartbeat renews the sign-in of an open page and checks it again, so its
 * interval is also how long a removed user still sees pushed changes.
 */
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
    if (request.isUserInRole(Roles.VIEWER)) {
      super.service(request, response);
    } else {
      response.setStatus(HttpServletResponse.SC_NOT_FOUND);
    }
  }
}
