package dev.forktrail.service.epcis;

import dev.forktrail.service.api.Problem;
import java.util.List;

/** A refusal with one of the problem types of EPCIS. */
final class EpcisFault extends RuntimeException {
  private final transient Problem problem;

  private EpcisFault(int status, String type, String title, String detail) {
    super(detail, null, false, false);
    problem = new Problem("epcisException:" + type, title, status, detail, List.of());
  }

  Problem problem() {
    return problem;
  }

  static EpcisFault parameter(String detail) {
    return new EpcisFault(400, "QueryParameterException", "Invalid query parameter", detail);
  }

  static EpcisFault noSuch(String kind, String name) {
    return new EpcisFault(
        404, "NoSuchNameException", "Not found", "There is no " + kind + " '" + name + "'");
  }

  static EpcisFault notAcceptable(String detail) {
    return new EpcisFault(406, "NotAcceptableException", "Not acceptable", detail);
  }

  static EpcisFault tooLarge(String detail) {
    return new EpcisFault(413, "QueryTooLargeException", "Query result too large", detail);
  }
}
