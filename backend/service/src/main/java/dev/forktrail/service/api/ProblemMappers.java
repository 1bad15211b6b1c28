package dev.forktrail.service.api;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import dev.forktrail.service.journal.Outage;
import io.quarkus.logging.Log;
import io.quarkus.security.ForbiddenException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Makes every failure of a route a problem document. */
class ProblemMappers {
  @ServerExceptionMapper
  Response refused(Refusal refusal) {
    return refusal.problem().toResponse();
  }

  @ServerExceptionMapper(ForbiddenException.class)
  Response forbidden() {
    return Problem.of(403, "Your role or token does not allow this").toResponse();
  }

  @ServerExceptionMapper({JsonProcessingException.class, MismatchedInputException.class})
  Response badJson(JsonProcessingException failure) {
    return JsonFaults.describe(failure).toResponse();
  }

  @ServerExceptionMapper
  Response http(WebApplicationException failure) {
    if (failure.getCause() instanceof JsonProcessingException json) {
      return badJson(json);
    }
    int status = failure.getResponse().getStatus();
    String detail =
        switch (status) {
          case 404 -> UnknownRoutes.DETAIL;
          case 405 -> "This route does not take that method";
          case 406 -> "This route cannot answer in a type that the Accept header names";
          case 415 -> "This route does not take that Content-Type; most take application/json";
          default -> "The request could not be read";
        };
    return Problem.of(status, detail).toResponse();
  }

  @ServerExceptionMapper
  Response unexpected(RuntimeException failure) {
    Optional<Outage> outage = Outage.behind(failure);
    if (outage.isPresent()) {
      return refused(outage.get().refusal());
    }
    Log.error("A request failed", failure);
    return Problem.of(500, "The server failed; its log has the cause").toResponse();
  }
}
