package dev.forktrail.simulator.reader;

/** A request that the reader turns down, with the LLRP status code that says why. */
final class Refusal extends RuntimeException {
  static final int PARAMETER_ERROR = 100;
  static final int FIELD_ERROR = 101;
  static final int UNSUPPORTED_MESSAGE = 109;
  static final int UNSUPPORTED_VERSION = 110;
  private static final long serialVersionUID = 1L;

  final int code;
  final String description;

  Refusal(int code, String description) {
    super(description);
    this.code = code;
    this.description = description;
  }
}
