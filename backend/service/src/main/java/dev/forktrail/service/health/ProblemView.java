package dev.forktrail.service.health;

import dev.forktrail.engine.health.Device;
import dev.forktrail.engine.health.HealthProblem;
import dev.forktrail.engine.health.Symptom;
import dev.forktrail.engine.health.Trouble;
import dev.forktrail.service.storage.Times;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A device's problem as the API shows it.
 *
 * @param id the same in the events of its beginning and its end
 * @param evidence what was seen
 * @param ended null while it is open
 */
public record ProblemView(
    String id,
    Device device,
    Trouble kind,
    Trouble.Severity severity,
    String title,
    String evidence,
    String likelyCause,
    String nextStep,
    Instant since,
    @Nullable Instant ended) {
  static ProblemView of(HealthProblem problem, @Nullable Instant ended) {
    Symptom symptom = problem.symptom();
    Advice advice =
        LostBatches.covers(symptom) ? Advice.ON_LOST_BATCHES : Advice.on(symptom.trouble());
    return new ProblemView(
        problem.id(),
        symptom.device(),
        symptom.trouble(),
        symptom.trouble().severity(),
        advice.title(),
        symptom.evidence(),
        advice.cause(),
        advice.nextStep(),
        Times.instant(problem.sinceS()),
        ended);
  }
}
