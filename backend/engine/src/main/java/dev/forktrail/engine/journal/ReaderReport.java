package dev.forktrail.engine.journal;

import dev.forktrail.engine.health.Symptom;
import java.util.List;

/**
 * All that a reader's connection finds wrong, in place of its last report.
 *
 * @param model the reader's model and firmware; empty when unknown
 */
public record ReaderReport(double timeS, String reader, String model, List<Symptom> symptoms)
    implements HealthNote {
  public ReaderReport {
    symptoms = List.copyOf(symptoms);
  }
}
