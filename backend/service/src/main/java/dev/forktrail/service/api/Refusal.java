package dev.forktrail.service.api;

import java.util.List;
import java.util.function.Supplier;

/** A request that cannot be done, with the cause in words for whoever asked. */
public final class Refusal extends RuntimeException {
  private static final int MAX_CAUSES = 100;

  private final transient Problem problem;

  private Refusal(Problem problem) {
    super(problem.detail(), null, false, false);
    this.problem = problem;
  }

  public Problem problem() {
    return problem;
  }

  public static Refusal badRequest(String detail) {
    return new Refusal(Problem.of(400, detail));
  }

  public static Refusal forbidden(String detail) {
    return new Refusal(Problem.of(403, detail));
  }

  /** For example "There is no gate 'G9'". */
  public static Refusal notFound(String kind, String id) {
    return new Refusal(Problem.of(404, "There is no " + kind + " '" + id + "'"));
  }

  public static Refusal tooLarge(String detail) {
    return new Refusal(Problem.of(413, detail));
  }

  public static Refusal tooMany(String detail) {
    return new Refusal(Problem.of(429, detail));
  }

  public static Refusal conflict(String detail) {
    return new Refusal(Problem.of(409, detail));
  }

  public static Refusal invalid(String pointer, String detail) {
    return invalid(List.of(new Problem.Cause("#" + pointer, detail)));
  }

  public static Refusal invalid(List<Problem.Cause> causes) {
    Problem.Cause first = causes.get(0);
    String more = causes.size() == 1 ? "" : ", and " + (causes.size() - 1) + " more";
    return new Refusal(
        Problem.of(
            422,
            first.detail() + " (at " + first.pointer() + ")" + more,
            causes.subList(0, Math.min(causes.size(), MAX_CAUSES))));
  }

  /** For an uploaded file, which has no part to point at. */
  public static Refusal unusable(String detail) {
    return new Refusal(Problem.of(422, detail));
  }

  /** For a fault of ours that sending again will not mend. */
  public static Refusal failed(String detail) {
    return new Refusal(Problem.of(500, detail));
  }

  public static Refusal unavailable(String detail) {
    return new Refusal(Problem.of(503, detail));
  }

  /** Runs a parser of a path or query value, and makes its complaint a 400. */
  public static <T> T orBadRequest(Supplier<T> parser) {
    try {
      return parser.get();
    } catch (IllegalArgumentException complaint) {
      throw badRequest(String.valueOf(complaint.getMessage()));
    }
  }

  /** Runs a parser of a part of the body, and makes its complaint a 422. */
  public static <T> T orInvalid(String pointer, Supplier<T> parser) {
    try {
      return parser.get();
    } catch (IllegalArgumentException complaint) {
      throw invalid(pointer, String.valueOf(complaint.getMessage()));
    }
  }
}
