package dev.forktrail.phone;

import dev.forktrail.phone.PhoneUpload.Motion;
import dev.forktrail.phone.PhoneUpload.RangingResult;
import dev.forktrail.phone.PhoneUpload.ScanResult;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks an upload whole before any of it is used. From JSON, any field may be null. */
final class UploadRules {
  private static final int MAX_ENTRIES = 10_000;
  private static final int MAX_NAME_LENGTH = 100;

  /** The year 2500, which keeps arithmetic on times far from overflow. */
  private static final long MAX_TIME_MS = 16_725_225_600_000L;

  /** Sensors and the Wi-Fi chip stamp with their own view of the boot clock. */
  private static final long STAMP_TOLERANCE_MS = 1_000;

  private static final Pattern BOOT_ID = Pattern.compile("[!-~]{1," + MAX_NAME_LENGTH + "}");
  private static final Pattern BSSID = Pattern.compile("\\p{XDigit}{2}(:\\p{XDigit}{2}){5}");

  private UploadRules() {}

  static void check(@Nullable PhoneUpload given) {
    PhoneUpload upload = present(given, "The upload");
    checkBootId(upload.bootId(), "bootId");
    require(upload.sequence() >= 0, "sequence must not be negative");
    Long dropped = upload.droppedBatches();
    require(dropped == null || dropped >= 0, "droppedBatches must not be negative");
    String model = upload.model();
    require(
        model == null || model.length() <= MAX_NAME_LENGTH,
        "model is longer than " + MAX_NAME_LENGTH + " characters");
    PhoneUpload.Sealed sealed = present(upload.sealed(), "sealed");
    PhoneUpload.Sent sent = present(upload.sent(), "sent");
    checkBootId(sent.bootId(), "sent.bootId");
    checkClock(sealed.elapsedMs(), "sealed.elapsedMs");
    checkClock(sealed.wallMs(), "sealed.wallMs");
    checkClock(sent.elapsedMs(), "sent.elapsedMs");
    checkClock(sent.wallMs(), "sent.wallMs");
    require(
        !sent.bootId().equals(upload.bootId()) || sent.elapsedMs() >= sealed.elapsedMs(),
        "sent.elapsedMs is before sealed.elapsedMs in the same boot");
    checkEach(upload.ranges(), "ranges", range -> checkRange(range, sealed));
    checkEach(upload.scans(), "scans", scan -> checkScan(scan, sealed));
    checkEach(upload.motion(), "motion", motion -> checkMotion(motion, sealed));
  }

  static <T> List<T> orEmpty(@Nullable List<T> list) {
    return list == null ? List.of() : list;
  }

  private static <T> void checkEach(@Nullable List<T> given, String name, Consumer<T> rule) {
    List<T> entries = orEmpty(given);
    require(
        entries.size() <= MAX_ENTRIES,
        name + " has " + entries.size() + " entries; the limit is " + MAX_ENTRIES);
    for (int i = 0; i < entries.size(); i++) {
      try {
        rule.accept(present(entries.get(i), "the entry"));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(name + "[" + i + "]: " + e.getMessage(), e);
      }
    }
  }

  private static void checkRange(RangingResult range, PhoneUpload.Sealed sealed) {
    if (range.status() == 0) {
      checkBssid(range.bssid());
      present(range.distanceMm(), "distanceMm");
      checkStamp(present(range.elapsedMs(), "elapsedMs"), "elapsedMs", sealed);
    }
  }

  private static void checkScan(ScanResult scan, PhoneUpload.Sealed sealed) {
    checkBssid(scan.bssid());
    checkStamp(Math.floorDiv(scan.elapsedUs(), 1_000), "elapsedUs", sealed);
  }

  private static void checkMotion(Motion motion, PhoneUpload.Sealed sealed) {
    checkStamp(Math.floorDiv(motion.elapsedNs(), 1_000_000), "elapsedNs", sealed);
    checkAxes(orEmpty(motion.acceleration()), "acceleration");
    checkAxes(orEmpty(motion.rotation()), "rotation");
  }

  private static void checkAxes(List<Float> axes, String name) {
    boolean whole = axes.size() == 3 && axes.stream().allMatch(v -> v != null && Float.isFinite(v));
    if (!whole && !axes.isEmpty()) {
      throw new IllegalArgumentException(name + " must be three finite numbers, or left out");
    }
  }

  private static void checkStamp(long elapsedMs, String name, PhoneUpload.Sealed sealed) {
    if (elapsedMs < 0 || elapsedMs > sealed.elapsedMs() + STAMP_TOLERANCE_MS) {
      throw new IllegalArgumentException(name + " must lie between the boot and sealed.elapsedMs");
    }
  }

  private static void checkClock(long timeMs, String name) {
    require(timeMs >= 0 && timeMs <= MAX_TIME_MS, name + " is not a time in milliseconds");
  }

  private static void checkBootId(@Nullable String bootId, String name) {
    require(
        BOOT_ID.matcher(present(bootId, name)).matches(),
        name + " must be 1 to " + MAX_NAME_LENGTH + " ASCII characters without spaces");
  }

  private static void checkBssid(@Nullable String bssid) {
    require(
        BSSID.matcher(present(bssid, "bssid")).matches(), "bssid must look like 02:00:5e:10:00:01");
  }

  private static <T> T present(@Nullable T value, String name) {
    if (value == null) {
      throw new IllegalArgumentException(name + " is missing");
    }
    return value;
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
