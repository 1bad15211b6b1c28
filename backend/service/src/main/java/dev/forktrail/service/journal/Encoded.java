package dev.forktrail.service.journal;

import dev.forktrail.engine.journal.JournalEntry;
import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.service.api.Refusal;
import org.jboss.logging.Logger;

/** An entry beside its stored form. */
@SuppressWarnings("ArrayRecordComponent")
public record Encoded(JournalEntry entry, byte[] payload) {
  private static final int OVERHEAD_BYTES = 100;

  /** Refuses an entry that has no stored form. */
  public static Encoded of(String site, JournalEntry entry) {
    try {
      byte[] payload = EntryCodec.encode(entry);
      // Batches are stored without loss. The rest must prove that a replay can read it.
      return entry instanceof ObservationBatch ? new Encoded(entry, payload) : from(payload);
    } catch (RuntimeException failure) {
      Logger.getLogger(Encoded.class)
          .errorf(failure, "An entry of site %s has no stored form", site);
      throw unstorable();
    }
  }

  public static Encoded from(byte[] payload) {
    return new Encoded(EntryCodec.decode(payload), payload);
  }

  public static Refusal unstorable() {
    return Refusal.failed("Forktrail cannot store this; its log has the cause");
  }

  int bytes() {
    return payload.length + OVERHEAD_BYTES;
  }
}
