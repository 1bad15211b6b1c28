package dev.forktrail.service.api;

import dev.forktrail.service.account.Credentials;
import dev.forktrail.service.limit.CountedBodies;
import io.quarkus.logging.Log;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Gives a POST that repeats its {@code Idempotency-Key} the first answer again. */
class IdempotencyFilter {
  private static final String CLAIM = "forktrail.idempotency";
  private static final int MAX_KEY_LENGTH = 255;

  private final IdempotencyStore store;
  private final Credentials credentials;

  IdempotencyFilter(IdempotencyStore store, Credentials credentials) {
    this.store = store;
    this.credentials = credentials;
  }

  /** Runs after the checks of role and site. */
  @ServerRequestFilter(priority = Priorities.USER + 100)
  Uni<Response> replay(ContainerRequestContext request, RoutingContext http) {
    String key = request.getHeaderString("Idempotency-Key");
    if (key == null || !request.getMethod().equals("POST")) {
      return Uni.createFrom().nullItem();
    }
    if (key.isBlank() || key.length() > MAX_KEY_LENGTH) {
      throw Refusal.badRequest("An Idempotency-Key has 1 to " + MAX_KEY_LENGTH + " characters");
    }
    String caller = credentials.id();
    return Uni.createFrom()
        .item(() -> firstAnswer(request, peekBody(request, http), caller, key))
        .runSubscriptionOn(Infrastructure.getDefaultWorkerPool())
        .map(answer -> answer.map(IdempotencyFilter::response).orElse(null));
  }

  @ServerResponseFilter
  Uni<Void> remember(ContainerRequestContext request, ContainerResponseContext response) {
    if (!(request.getProperty(CLAIM) instanceof IdempotencyStore.Claim claim)) {
      return Uni.createFrom().voidItem();
    }
    request.removeProperty(CLAIM);
    IdempotencyStore.Answer answer = response.getStatus() / 100 == 2 ? answer(response) : null;
    return Uni.createFrom()
        .voidItem()
        .invoke(() -> store.finish(claim, answer))
        .runSubscriptionOn(Infrastructure.getDefaultWorkerPool())
        // The work is done, and an error now would make the client do it twice.
        .onFailure()
        .invoke(failure -> Log.error("An answer could not be remembered", failure))
        .onFailure()
        .recoverWithNull();
  }

  private Optional<IdempotencyStore.Answer> firstAnswer(
      ContainerRequestContext request, byte[] body, String caller, String key) {
    var address = request.getUriInfo();
    IdempotencyStore.Claim claim =
        store.claimOf(
            caller,
            Objects.requireNonNullElse(address.getPathParameters().getFirst("site"), ""),
            key,
            address.getPath() + "?" + address.getRequestUri().getRawQuery(),
            body);
    Optional<IdempotencyStore.Answer> answer = store.begin(claim);
    if (answer.isEmpty()) {
      request.setProperty(CLAIM, claim);
    }
    return answer;
  }

  private static byte[] peekBody(ContainerRequestContext request, RoutingContext http) {
    try {
      byte[] body = CountedBodies.limited(http, request.getEntityStream()).readAllBytes();
      request.setEntityStream(new ByteArrayInputStream(body));
      return body;
    } catch (IOException cutShort) {
      throw Refusal.badRequest("The body was cut short, or is too large");
    }
  }

  private static IdempotencyStore.Answer answer(ContainerResponseContext response) {
    return new IdempotencyStore.Answer(
        response.getStatus(),
        response.getHeaderString("Location"),
        response.hasEntity() ? Json.write(response.getEntity()) : null);
  }

  private static Response response(IdempotencyStore.Answer answer) {
    return Response.status(answer.status())
        .header("Idempotent-Replayed", "true")
        .header("Location", answer.location())
        .type(MediaType.APPLICATION_JSON)
        .entity(answer.json())
        .build();
  }
}
