package dev.forktrail.phone;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One batch from a phone. All "elapsed" times count from the boot named by {@code bootId}.
 *
 * @param bootId new at each boot of the phone
 * @param sequence counts from 0 within the boot; a retry repeats it
 * @param model the phone's make and model
 * @param sealed both of the phone's clocks when it closed the batch
 * @param sent both clocks at this attempt to send, which may be in a later boot
 * @param droppedBatches how many batches the phone has dropped from its full queue, in all
 */
public record PhoneUpload(
    String bootId,
    long sequence,
    @Nullable String model,
    Sealed sealed,
    Sent sent,
    List<RangingResult> ranges,
    List<ScanResult> scans,
    List<Motion> motion,
    @Nullable Long droppedBatches) {

  /** {@code SystemClock.elapsedRealtime} and {@code System.currentTimeMillis}, read together. */
  public record Sealed(long elapsedMs, long wallMs) {}

  /** The same pair, in the boot that is running now. */
  public record Sent(String bootId, long elapsedMs, long wallMs) {}

  /** Android's {@code RangingResult}. A failed one (status not 0) has no measurements. */
  public record RangingResult(
      String bssid,
      int status,
      @Nullable Long elapsedMs,
      @Nullable Integer distanceMm,
      @Nullable Integer distanceStdDevMm,
      @Nullable Integer rssiDbm,
      @Nullable Integer attempted,
      @Nullable Integer successful,
      boolean oneSided) {}

  /** Android's {@code ScanResult}. */
  public record ScanResult(
      String bssid, long elapsedUs, int rssiDbm, @Nullable Integer frequencyMhz) {}

  /** Accelerometer (m/s², with gravity) and gyroscope (rad/s), each as x, y, z or left out. */
  public record Motion(long elapsedNs, List<Float> acceleration, List<Float> rotation) {}
}
