package dev.forktrail.service.health;

import dev.forktrail.engine.event.PassJudged.Outcome;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A gate's verdicts against its photocells.
 *
 * @param accuracy the right ones' share of all five counts; null while there are none
 */
public record GateAccuracy(
    String gate,
    @Nullable Double accuracy,
    long right,
    long reversed,
    long uncertain,
    long missed,
    long invented) {
  static GateAccuracy of(String gate, Map<Outcome, Long> counts) {
    long all = counts.values().stream().mapToLong(Long::longValue).sum();
    long right = counts.getOrDefault(Outcome.RIGHT, 0L);
    return new GateAccuracy(
        gate,
        all == 0 ? null : (double) right / all,
        right,
        counts.getOrDefault(Outcome.REVERSED, 0L),
        counts.getOrDefault(Outcome.UNCERTAIN, 0L),
        counts.getOrDefault(Outcome.MISSED, 0L),
        counts.getOrDefault(Outcome.INVENTED, 0L));
  }
}
