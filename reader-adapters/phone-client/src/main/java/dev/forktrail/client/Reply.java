package dev.forktrail.client;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;

/** An HTTP answer, whatever its status. */
final class Reply {
  final int status;
  final byte[] body;

  /** From {@code Retry-After}; 0 without one. */
  final long retryAfterMs;

  Reply(int status, byte[] body, long retryAfterMs) {
    this.status = status;
    this.body = body;
    this.retryAfterMs = retryAfterMs;
  }

  boolean isOk() {
    return status / 100 == 2;
  }

  /** A proxy's error page is no verdict on the content, but a proxy's size limit will stay. */
  boolean refusesContent() {
    return status == 413 || ((status == 400 || status == 409 || status == 422) && isProblem());
  }

  boolean refusesToken() {
    return status == 401 || (status == 403 && isProblem());
  }

  JsonObject json() throws IOException {
    return Json.parse(body);
  }

  String detail() {
    JsonObject problem = problem();
    List<JsonObject> causes = Json.objects(problem, "errors");
    String detail = Json.optionalText(causes.isEmpty() ? problem : causes.get(0), "detail");
    return detail == null ? "HTTP status " + status : detail;
  }

  private boolean isProblem() {
    return problem().has("detail");
  }

  private JsonObject problem() {
    try {
      return json();
    } catch (IOException noJson) {
      return new JsonObject();
    }
  }
}
