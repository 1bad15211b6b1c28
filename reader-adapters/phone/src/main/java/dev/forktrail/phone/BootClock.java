package dev.forktrail.phone;

import java.util.function.DoubleUnaryOperator;

/**
 * Maps one boot's clock onto ours. An upload can arrive late but never early, so the one that took
 * least time gives the best offset.
 */
final class BootClock {
  /** How fast the offset may rise: twice the tolerance of a cheap crystal. */
  private static final double MAX_DRIFT = 100e-6;

  /** While a lower offset takes effect, mapped time runs at this rate instead of going back. */
  private static final double CATCH_UP_RATE = 0.5;

  /** Uploads that are all this late, for so long and so many, mean that our own clock was set. */
  private static final double STEP_S = 1;

  private static final double STEP_PATIENCE_S = 30;
  private static final int STEP_UPLOADS = 10;

  /** Servers may disagree by this much. With the drift, it makes for news about once a minute. */
  private static final double WORTH_TELLING_S = 0.005;

  private double offsetS = Double.POSITIVE_INFINITY;
  private double lastReceivedS;

  private int lateUploads;
  private double lateSinceS;
  private double leastLateOffsetS;

  /** The end of the newest batch on both clocks. Later batches must come after it. */
  private double frontElapsedS = Double.POSITIVE_INFINITY;

  private double frontS;

  /** The best sample that all servers know, and when it was taken. */
  private double sharedS = Double.POSITIVE_INFINITY;

  private double sharedAtS;

  static double sampleOf(PhoneUpload upload, double receivedS) {
    return receivedS - upload.sent().elapsedMs() / 1e3;
  }

  /** Whether other servers should hear of a sample. If so, it counts as told. */
  boolean isNews(double sampleS, double receivedS) {
    if (sampleS > aged(sharedS, sharedAtS, receivedS) - WORTH_TELLING_S) {
      return false;
    }
    sharedS = sampleS;
    sharedAtS = receivedS;
    return true;
  }

  /** Learns from an upload that another server got. */
  void adopt(double sampleS, double receivedS) {
    double nowS = Math.max(receivedS, lastReceivedS);
    offsetS = Math.min(aged(offsetS, lastReceivedS, nowS), aged(sampleS, receivedS, nowS));
    lastReceivedS = nowS;
    if (aged(sampleS, receivedS, sharedAtS) < aged(sharedS, sharedAtS, receivedS)) {
      sharedS = sampleS;
      sharedAtS = receivedS;
    }
  }

  private static double aged(double sampleS, double takenS, double nowS) {
    return sampleS + MAX_DRIFT * Math.max(0, nowS - takenS);
  }

  /** Learns from an upload sent in this boot, and maps its elapsed seconds onto our clock. */
  DoubleUnaryOperator mappingFor(PhoneUpload upload, double receivedS) {
    learn(sampleOf(upload, receivedS), receivedS);
    DoubleUnaryOperator mapping =
        upload.bootId().equals(upload.sent().bootId())
            ? byBootClock(upload.sealed().elapsedMs() / 1e3, receivedS)
            : byWallClock(upload, receivedS);
    return elapsedS -> Math.min(receivedS, mapping.applyAsDouble(elapsedS));
  }

  private void learn(double sampleS, double receivedS) {
    offsetS = Math.min(sampleS, aged(offsetS, lastReceivedS, receivedS));
    lastReceivedS = receivedS;
    if (sampleS - offsetS < STEP_S) {
      lateUploads = 0;
    } else if (lateUploads++ == 0) {
      lateSinceS = receivedS;
      leastLateOffsetS = sampleS;
    } else {
      leastLateOffsetS = Math.min(leastLateOffsetS, sampleS);
      if (lateUploads >= STEP_UPLOADS && receivedS - lateSinceS >= STEP_PATIENCE_S) {
        offsetS = leastLateOffsetS;
        sharedS = Double.POSITIVE_INFINITY;
        lateUploads = 0;
      }
    }
  }

  private DoubleUnaryOperator byBootClock(double sealedS, double receivedS) {
    double offset = offsetS;
    DoubleUnaryOperator plain = elapsedS -> elapsedS + offset;
    boolean unanchored = Double.isInfinite(frontElapsedS) || frontS > receivedS + STEP_S;
    if (unanchored) {
      return advance(plain, sealedS, receivedS);
    }
    if (sealedS <= frontElapsedS) {
      return plain;
    }
    double fromElapsedS = frontElapsedS;
    double fromS = frontS;
    double rate =
        Math.min(CATCH_UP_RATE, Math.max(0, receivedS - fromS) / (sealedS - fromElapsedS));
    return advance(
        elapsedS ->
            elapsedS < fromElapsedS
                ? elapsedS + offset
                : Math.max(elapsedS + offset, fromS + rate * (elapsedS - fromElapsedS)),
        sealedS,
        receivedS);
  }

  private DoubleUnaryOperator advance(
      DoubleUnaryOperator mapping, double sealedS, double receivedS) {
    frontElapsedS = sealedS;
    frontS = Math.min(receivedS, mapping.applyAsDouble(sealedS));
    return mapping;
  }

  /** Only the phone's wall clock spans a reboot. Its error is taken to be what it is now. */
  private DoubleUnaryOperator byWallClock(PhoneUpload upload, double receivedS) {
    double sentS = upload.sent().elapsedMs() / 1e3 + offsetS;
    double ageS = (upload.sent().wallMs() - upload.sealed().wallMs()) / 1e3;
    double offset = Math.min(receivedS, sentS - ageS) - upload.sealed().elapsedMs() / 1e3;
    return elapsedS -> elapsedS + offset;
  }
}
