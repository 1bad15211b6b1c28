package dev.forktrail.service.enrolment;

import java.time.Instant;

/** A new code, which is never shown again, and the link that hands it to the app. */
public record EnrolmentCode(String code, String link, Instant expires) {
  /** Without the secret, so that no log can get it. */
  @Override
  public String toString() {
    return "Enrolment code until " + expires;
  }
}
