package dev.forktrail.android;

import android.Manifest.permission;
import android.net.wifi.ScanResult;
import android.net.wifi.rtt.RangingResult;
import android.os.Build;

/** All that Android 9 lacks, each call behind a check. The build keeps it out of other classes. */
final class NewerApi {
  static final String ACCESS_BACKGROUND_LOCATION = permission.ACCESS_BACKGROUND_LOCATION;
  static final String NEARBY_WIFI_DEVICES = permission.NEARBY_WIFI_DEVICES;
  static final String POST_NOTIFICATIONS = permission.POST_NOTIFICATIONS;

  private NewerApi() {}

  static boolean answersRanging(ScanResult scan) {
    return scan.is80211mcResponder()
        || (Build.VERSION.SDK_INT >= 35 && scan.is80211azNtbResponder());
  }

  static boolean isOneSided(RangingResult result) {
    int api = Build.VERSION.SDK_INT;
    return api >= 31
        && !result.is80211mcMeasurement()
        && !(api >= 35 && result.is80211azNtbMeasurement());
  }
}
