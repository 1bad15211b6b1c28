package dev.forktrail.service.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.vertx.core.http.HttpServerResponse;
import jakarta.ws.rs.core.Response;
import java.util.List;

/** An error as RFC 9457 has it. */
public record Problem(
    String type,
    String title,
    int status,
    String detail,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Cause> errors) {
  public static final String MEDIA_TYPE = "application/problem+json";
  public static final int RETRY_AFTER_S = 2;

  /** One fault of a request's body, with a JSON pointer to it. */
  public record Cause(String pointer, String detail) {}

  public static Problem of(int status, String detail) {
    return of(status, detail, List.of());
  }

  public static Problem of(int status, String detail, List<Cause> errors) {
    return new Problem(
        "about:blank",
        HttpResponseStatus.valueOf(status).reasonPhrase(),
        status,
        Redaction.of(detail),
        errors.stream()
            .map(cause -> new Cause(cause.pointer(), Redaction.of(cause.detail())))
            .toList());
  }

  /** Answers outside a REST route. */
  public void send(HttpServerResponse response) {
    if (!response.ended()) {
      response.setStatusCode(status).putHeader("Content-Type", MEDIA_TYPE).end(Json.write(this));
    }
  }

  Response toResponse() {
    var response = Response.status(status).type(MEDIA_TYPE).entity(this);
    return (status == 429 || status == 503
            ? response.header("Retry-After", RETRY_AFTER_S)
            : response)
        .build();
  }
}
