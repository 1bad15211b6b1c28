package dev.forktrail.service.limit;

import dev.forktrail.service.api.Refusal;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import io.vertx.ext.web.RoutingContext;
import java.util.regex.Pattern;

/** The most bytes that each kind of route takes. The first kind whose paths match holds. */
enum BodyLimit {
  DEVICE(2 << 20, "/api/v1/sites/[^/]+/(forklifts/[^/]+/(batches|fixes)|edge/[^/]+)"),
  PALLETS(8 << 20, "/api/v1/sites/[^/]+/pallets"),
  /** May unpack to far more than its length. */
  FILE(
      32 << 20,
      "/api/v1/sites/[^/]+/(imports/.+|file)|/site-editor-requests/(import|access-points)|/VAADIN/dynamic/.+"),
  PICTURE(20 << 20, "/api/v1/sites/[^/]+/plan-images|/site-editor-requests/picture"),
  MODEL(32 << 20, "/api/v1/sites/[^/]+(/recording/trials)?|/site-editor-requests/.+"),
  OPEN(16 << 10, "/api/v1/enrolments.*|/login.*|/logout|/j_security_check|/q/.*"),
  API(128 << 10, "/api/.*"),
  PAGE(1 << 20, ".*");

  static final long UNSTATED = -1;
  private static final BodyLimit[] ALL = values();

  final int bytes;
  private final Pattern paths;

  BodyLimit(int bytes, String paths) {
    this.bytes = bytes;
    this.paths = Pattern.compile("(" + paths + ")/?");
  }

  static BodyLimit of(RoutingContext http) {
    String path = http.normalizedPath();
    for (BodyLimit limit : ALL) {
      if (limit.paths.matcher(path).matches()) {
        return limit;
      }
    }
    return OPEN;
  }

  /** The length of the body, 0 without one, or {@link #UNSTATED}. */
  static long lengthOf(HttpServerRequest request) {
    if (request.headers().contains("Transfer-Encoding")) {
      return UNSTATED;
    }
    String stated = request.getHeader("Content-Length");
    if (stated != null) {
      return Long.parseLong(stated.strip());
    }
    boolean mayHaveBody = request.method().name().startsWith("P");
    return request.version() == HttpVersion.HTTP_2 && mayHaveBody ? UNSTATED : 0;
  }

  Refusal refusal() {
    String size = bytes < 1 << 20 ? (bytes >> 10) + " KiB" : (bytes >> 20) + " MiB";
    return Refusal.tooLarge("The body is too large: this route takes at most " + size);
  }
}
