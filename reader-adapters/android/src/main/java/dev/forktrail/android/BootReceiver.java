package dev.forktrail.android;

import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;

/** Resumes tracking after a reboot or an update of the app. */
public final class BootReceiver extends BroadcastReceiver {
  @Override
  public void onReceive(Context context, Intent intent) {
    if (!new Storage(context).wantsTracking()) {
      return;
    }
    // Started from the background without that permission, the service would get no Wi-Fi results.
    if (!Requirement.BACKGROUND_LOCATION.isMet(context) || !TrackingService.startIfReady(context)) {
      Notifications.askToOpen(context);
    }
  }
}
