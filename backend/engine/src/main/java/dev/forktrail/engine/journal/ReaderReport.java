package dev.forktrail.engine.journal;

import dev.forktrail.engine.health.Symptom;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a reader's connection finds wrong, in place of its last report.
 *
 * @param model the reader's model and firmware; empty when unknown
 * @param serial present when it comes from an edge agent
 */
public record ReaderReport(
    double timeS, String reader, String model, List<Symptom> symptoms, @Nullable Serial serial)
    implements HealthNote {
  public ReaderReport {
    symptoms = List.copyOf(symptoms);
  }

  public ReaderReport(double timeS, String reader, String model, List<Symptom> symptoms) {
    this(timeS, reader, model, symptoms, null);
  }
}
