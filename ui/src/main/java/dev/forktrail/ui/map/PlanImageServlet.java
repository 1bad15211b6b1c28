package dev.forktrail.ui.map;

import dev.forktrail.service.account.AllowedSites;
import dev.forktrail.service.plan.PlanImage;
import dev.forktrail.service.plan.PlanImages;
import dev.forktrail.service.site.Sites;
import dev.forktrail.ui.access.ViewAccess;
import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;

/**
 * Gives floor plans to users of their sites. A picture is named by its content alone, so it is
 * cached for good, and a map can ask for it without knowing its site's id.
 */
@WebServlet("/" + PlanImageServlet.PATH + "*")
public class PlanImageServlet extends HttpServlet {
  static final String PATH = "floor-plans/";

  private final transient Sites sites;
  private final transient PlanImages images;

  @Inject
  PlanImageServlet(Sites sites, PlanImages images) {
    this.sites = sites;
    this.images = images;
  }

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    String path = Objects.requireNonNullElse(request.getPathInfo(), "");
    Optional<PlanImage> found =
        path.matches("/[0-9a-f]{64}")
            ? find(ViewAccess.sitesOf(request.getUserPrincipal()), path.substring(1))
            : Optional.empty();
    if (found.isEmpty()) {
      response.setStatus(HttpServletResponse.SC_NOT_FOUND);
      return;
    }
    response.setContentType(found.get().mediaType());
    response.setContentLength(found.get().bytes().length);
    response.setHeader("Cache-Control", "private, max-age=31536000, immutable");
    response.getOutputStream().write(found.get().bytes());
  }

  private Optional<PlanImage> find(AllowedSites allowed, String image) {
    return allowed.among(sites).stream()
        .flatMap(site -> images.find(site.id(), image).stream())
        .findFirst();
  }
}
