package dev.forktrail.android;

import android.Manifest.permission;
import android.content.Context;
import android.content.Intent;
import android.content.pm.PackageManager;
import android.location.LocationManager;
import android.media.AudioManager;
import android.net.Uri;
import android.net.wifi.WifiManager;
import android.os.Build;
import android.os.PowerManager;
import android.provider.Settings;
import java.util.ArrayList;
import java.util.List;

/** A permission or setting that the app needs, in the order in which Android lets us ask. */
@SuppressWarnings("ImmutableEnumChecker") // the array is handed out only as a copy
enum Requirement {
  // From Android 12 a request for fine location alone is ignored.
  LOCATION(
      28,
      R.string.need_location,
      permission.ACCESS_FINE_LOCATION,
      permission.ACCESS_COARSE_LOCATION),
  NEARBY_WIFI(33, R.string.need_nearby, NewerApi.NEARBY_WIFI_DEVICES),
  BACKGROUND_LOCATION(29, R.string.need_background, NewerApi.ACCESS_BACKGROUND_LOCATION),
  NOTIFICATIONS(33, R.string.need_notifications, NewerApi.POST_NOTIFICATIONS),
  LOCATION_ON(28, R.string.need_location_on),
  WIFI_ON(28, R.string.need_wifi),
  BATTERY(28, R.string.need_battery),
  SOUND(28, R.string.need_sound);

  final int explanation;
  private final int sinceApi;
  private final String[] permissions;

  Requirement(int sinceApi, int explanation, String... permissions) {
    this.sinceApi = sinceApi;
    this.explanation = explanation;
    this.permissions = permissions;
  }

  static List<Requirement> missing(Context context) {
    List<Requirement> missing = new ArrayList<>();
    for (Requirement requirement : values()) {
      if (!requirement.isMet(context)) {
        missing.add(requirement);
      }
    }
    return missing;
  }

  boolean isMet(Context context) {
    if (Build.VERSION.SDK_INT < sinceApi) {
      return true;
    }
    Context app = context.getApplicationContext();
    switch (this) {
      case LOCATION_ON:
        return app.getSystemService(LocationManager.class).isLocationEnabled();
      case WIFI_ON:
        return app.getSystemService(WifiManager.class).isWifiEnabled();
      case BATTERY:
        return app.getSystemService(PowerManager.class)
            .isIgnoringBatteryOptimizations(app.getPackageName());
      case SOUND:
        AudioManager audio = app.getSystemService(AudioManager.class);
        return audio.getStreamVolume(AudioManager.STREAM_ALARM) * 2
            >= audio.getStreamMaxVolume(AudioManager.STREAM_ALARM);
      default:
        return app.checkSelfPermission(permissions[0]) == PackageManager.PERMISSION_GRANTED;
    }
  }

  /** What to ask for; empty for a setting. */
  String[] permissions() {
    return permissions.clone();
  }

  /** The page of Android's settings where this is mended. */
  Intent settingsPage(Context context) {
    switch (this) {
      case LOCATION_ON:
        return new Intent(Settings.ACTION_LOCATION_SOURCE_SETTINGS);
      case WIFI_ON:
        return new Intent(Settings.ACTION_WIFI_SETTINGS);
      case BATTERY:
        return aboutApp(Settings.ACTION_REQUEST_IGNORE_BATTERY_OPTIMIZATIONS, context);
      case SOUND:
        return new Intent(Settings.ACTION_SOUND_SETTINGS);
      default:
        return appSettings(context);
    }
  }

  static Intent appSettings(Context context) {
    return aboutApp(Settings.ACTION_APPLICATION_DETAILS_SETTINGS, context);
  }

  private static Intent aboutApp(String action, Context context) {
    return new Intent(action, Uri.fromParts("package", context.getPackageName(), null));
  }
}
