package dev.forktrail.engine.health;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.UUID;

/**
 * A symptom that lasted.
 *
 * @param sinceS when it first showed
 */
public record HealthProblem(Symptom symptom, double sinceS) {
  /** The same from its beginning to its end, and on a replay. */
  public String id() {
    String subject =
        symptom.device().kind()
            + " "
            + symptom.device().id()
            + " "
            + symptom.trouble().family()
            + " "
            + Math.round(sinceS * 1e6);
    return UUID.nameUUIDFromBytes(subject.getBytes(UTF_8)).toString();
  }
}
