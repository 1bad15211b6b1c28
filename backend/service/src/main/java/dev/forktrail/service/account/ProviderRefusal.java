package dev.forktrail.service.account;

/** A sign-in through the identity provider did not succeed. The message is for the log. */
public final class ProviderRefusal extends RuntimeException {
  /** What the person is told. */
  public enum Reason {
    UNREACHABLE,
    INVALID,
    NO_ROLE,
    NAME_TAKEN
  }

  private final Reason reason;

  ProviderRefusal(Reason reason, String cause) {
    super(cause.replaceAll("\\p{Cntrl}", " "), null, false, false);
    this.reason = reason;
  }

  public Reason reason() {
    return reason;
  }
}
