package dev.forktrail.phone;

import dev.forktrail.engine.journal.ObservationBatch;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Consumer;

/** Turns the uploads of one site's phones into observations on our clock. Thread-safe. */
public final class PhoneAdapter {
  private final ConcurrentMap<String, Phone> phones = new ConcurrentHashMap<>();
  private final Consumer<ClockSample> news;

  public PhoneAdapter() {
    this(sample -> {});
  }

  /** For one of several that share the uploads. The listener must not wait. */
  public PhoneAdapter(Consumer<ClockSample> news) {
    this.news = news;
  }

  /** Takes what another adapter has told, in any order and any number of times. */
  public void learn(ClockSample sample) {
    phones.computeIfAbsent(sample.forkliftId(), Phone::new).learn(sample);
  }

  /**
   * A retry yields the same stream and sequence, by which the engine drops it.
   *
   * @param receivedS our time when the upload arrived; no time in the result is later
   * @throws IllegalArgumentException naming the field that is wrong or over its limit
   */
  public ObservationBatch toBatch(String forkliftId, PhoneUpload upload, double receivedS) {
    UploadRules.check(upload);
    return phones.computeIfAbsent(forkliftId, Phone::new).toBatch(upload, receivedS, news);
  }
}
