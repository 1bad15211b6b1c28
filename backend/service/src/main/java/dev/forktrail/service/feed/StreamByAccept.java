package dev.forktrail.service.feed;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.MediaType;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Serves {@code events} as a stream only to a client that names that type, never to a wildcard. */
class StreamByAccept {
  private static final Pattern EVENTS = Pattern.compile("/v1/sites/[^/]+/events/?$");

  @ServerRequestFilter(preMatching = true)
  void route(ContainerRequestContext request) {
    String accept = request.getHeaderString("Accept");
    if (accept != null
        && accept.startsWith(MediaType.SERVER_SENT_EVENTS)
        && EVENTS.matcher(request.getUriInfo().getPath()).find()) {
      request.setRequestUri(request.getUriInfo().getRequestUriBuilder().path("stream").build());
    }
  }
}
