package dev.forktrail.service.enrolment;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceInfo;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** An {@code Idempotency-Key} would let a used code fetch its token a second time. */
class NoReplay {
  @ServerRequestFilter
  void dropKey(ContainerRequestContext request, ResourceInfo route) {
    if (route.getResourceClass() == EnrolmentResource.class) {
      request.getHeaders().remove("Idempotency-Key");
    }
  }
}
