package dev.forktrail.ui;

import io.undertow.servlet.handlers.DefaultServlet;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebInitParam;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** Static files. Browsers revalidate them, so an upgrade never mixes old and new modules. */
@WebServlet(
    urlPatterns = "/assets/*",
    initParams = @WebInitParam(name = DefaultServlet.RESOLVE_AGAINST_CONTEXT_ROOT, value = "true"))
public class AssetServlet extends DefaultServlet {
  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws ServletException, IOException {
    response.setHeader("Cache-Control", "no-cache");
    super.doGet(request, response);
  }
}
