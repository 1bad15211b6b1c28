package dev.forktrail.android;

import android.content.Context;
import android.content.pm.PackageManager;
import android.net.MacAddress;
import android.net.wifi.rtt.RangingRequest;
import android.net.wifi.rtt.RangingResult;
import android.net.wifi.rtt.RangingResultCallback;
import android.net.wifi.rtt.WifiRttManager;
import android.os.SystemClock;
import android.util.Log;
import dev.forktrail.client.Session;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the FTM requests that the session asks for, one at a time. */
final class Ranging implements Runnable {
  private static final long POLL_MS = 50;
  // Android gives a request up after 5 s, so an answer this late is lost.
  private static final long LOST_MS = 10_000;
  private static final long RETRY_MS = 1000;

  private final Ticker ticker = new Ticker(POLL_MS, this);
  private final Context context;
  private final Session session;
  private final Scans scans;
  private final @Nullable WifiRttManager rtt;
  private long notBeforeMs;
  private boolean stopped;

  Ranging(Context context, Session session, Scans scans) {
    this.context = context;
    this.session = session;
    this.scans = scans;
    rtt = isSupported(context) ? context.getSystemService(WifiRttManager.class) : null;
  }

  static boolean isSupported(Context context) {
    return context.getPackageManager().hasSystemFeature(PackageManager.FEATURE_WIFI_RTT);
  }

  void start() {
    if (rtt != null) {
      ticker.start();
    }
  }

  void stop() {
    stopped = true;
    ticker.stop();
  }

  @Override
  public void run() {
    if (rtt == null || SystemClock.elapsedRealtime() < notBeforeMs) {
      return;
    }
    List<String> bssids =
        session.nextRanging(RangingRequest.getMaxPeers(), scans.responders().keySet());
    if (bssids.isEmpty()) {
      return;
    }
    RangingRequest.Builder request = new RangingRequest.Builder();
    for (String bssid : bssids) {
      request.addAccessPoint(scans.responders().get(bssid));
    }
    holdOff(RETRY_MS);
    try {
      if (rtt.isAvailable()) {
        holdOff(LOST_MS);
        rtt.startRanging(request.build(), context.getMainExecutor(), new Answer());
      }
    } catch (SecurityException | IllegalArgumentException e) {
      Log.w("Forktrail", "Android refused to range", e);
    }
  }

  private void holdOff(long ms) {
    notBeforeMs = SystemClock.elapsedRealtime() + ms;
  }

  private final class Answer extends RangingResultCallback {
    @Override
    public void onRangingFailure(int code) {
      holdOff(RETRY_MS);
    }

    @Override
    public void onRangingResults(List<RangingResult> results) {
      holdOff(0);
      for (RangingResult result : results) {
        MacAddress bssid = result.getMacAddress();
        if (stopped || bssid == null) {
          continue;
        }
        // The measurement's getters throw unless it succeeded.
        if (result.getStatus() != RangingResult.STATUS_SUCCESS) {
          session.onRangeFailed(bssid.toString(), result.getStatus());
          continue;
        }
        session.onRange(
            bssid.toString(),
            result.getRangingTimestampMillis(),
            result.getDistanceMm(),
            result.getDistanceStdDevMm(),
            result.getRssi(),
            result.getNumAttemptedMeasurements(),
            result.getNumSuccessfulMeasurements(),
            NewerApi.isOneSided(result));
      }
    }
  }
}
