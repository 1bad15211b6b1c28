package dev.forktrail.phone;

import dev.forktrail.engine.journal.ObservationBatch;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;

/** Turns the uploads of one site's phones into observations on our clock. Thread-safe. */
public final class PhoneAdapter {
  private final ConcurrentMap<String, Phone> phones = new ConcurrentHashMap<>();

  /**
   * A retry yields the same stream and sequence, by which the engine drops it.
   *
   * @param receivedS our time when the upload arrived; no time in the result is later
   * @throws IllegalArgumentException naming the field that is wrong or over its limit
   */
  public ObservationBatch toBatch(String forkliftId, PhoneUpload upload, double receivedS) {
    UploadRules.check(upload);
    return phones.computeIfAbsent(forkliftId, Phone::new).toBatch(upload, receivedS);
  }
}
