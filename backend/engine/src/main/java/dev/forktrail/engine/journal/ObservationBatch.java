package dev.forktrail.engine.journal;

import dev.forktrail.engine.observation.Observation;
import java.util.List;

/**
 * Observations of one device, in any order.
 *
 * @param stream names one run of sequence numbers: a phone's boot or a reader's connection
 * @param sequence counts from 0 within the stream; a repeat is dropped
 * @param watermarkS the device has reported all that it saw up to this time
 */
public record ObservationBatch(
    Source source, String stream, long sequence, double watermarkS, List<Observation> observations)
    implements JournalEntry {
  public ObservationBatch {
    observations = List.copyOf(observations);
  }
}
