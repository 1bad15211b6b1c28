package dev.forktrail.service.enrolment;

/** What a code buys: the right to act as one forklift's phone. */
public record Enrolment(String site, String forklift, String token) {
  /** Without the secret, so that no log can get it. */
  @Override
  public String toString() {
    return "Enrolment of " + forklift + " at " + site;
  }
}
