package dev.forktrail.ui.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.api.Json;
import dev.forktrail.service.api.JsonFaults;
import dev.forktrail.service.api.Problem;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.transfer.SiteArchives;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.access.ViewAccess;
import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;

/**
 * The editor's line to the server. Models and pictures are too large for Vaadin's channel, and the
 * REST API does not take the dashboard's sign-in.
 */
@WebServlet("/site-editor-requests/*")
public class EditorServlet extends HttpServlet {
  /** No other origin can make a browser send this header. */
  private static final String SITE_HEADER = "Forktrail-Site";

  private final transient EditorRequests requests;

  @Inject
  EditorServlet(EditorRequests requests) {
    this.requests = requests;
  }

  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    response.setHeader("Cache-Control", "no-store");
    try {
      String site = request.getHeader(SITE_HEADER);
      if (site == null || !request.isUserInRole(Roles.TECHNICIAN)) {
        throw Refusal.forbidden(Texts.get("editor.forbidden"));
      }
      ViewAccess.sitesOf(request.getUserPrincipal()).require(site);
      Object answer =
          requests.answer(
              Objects.requireNonNullElse(request.getPathInfo(), ""),
              site,
              request.getInputStream().readAllBytes(),
              request.getUserPrincipal().getName());
      if (answer instanceof byte[] file) {
        response.setContentType(SiteArchives.MEDIA_TYPE);
        response.getOutputStream().write(file);
      } else {
        send(response, "application/json", answer);
      }
    } catch (Refusal refusal) {
      refuse(response, refusal.problem());
    } catch (JsonProcessingException failure) {
      refuse(response, JsonFaults.describe(failure));
    }
  }

  private static void refuse(HttpServletResponse response, Problem problem) throws IOException {
    response.setStatus(problem.status());
    send(response, Problem.MEDIA_TYPE, problem);
  }

  private static void send(HttpServletResponse response, String type, Object body)
      throws IOException {
    response.setContentType(type);
    response.getOutputStream().write(Json.write(body).getBytes(UTF_8));
  }
}
