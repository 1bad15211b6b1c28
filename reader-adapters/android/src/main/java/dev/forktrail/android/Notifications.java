package dev.forktrail.android;

import android.app.Notification;
import android.app.NotificationChannel;
import android.app.NotificationManager;
import android.app.PendingIntent;
import android.content.Context;
import android.content.Intent;

/** What the app shows outside its own screens. Each opens the driver's screen. */
final class Notifications {
  static final int TRACKING = 1;
  static final int STOPPED = 2;
  static final int WARNING = 3;
  private static final long WARNING_MS = 15_000;

  private Notifications() {}

  static Notification tracking(Context context) {
    manager(context).cancel(STOPPED);
    return builder(
            context, "tracking", R.string.channel_tracking, NotificationManager.IMPORTANCE_LOW)
        .setContentTitle(context.getString(R.string.notice_tracking))
        .setOngoing(true)
        .build();
  }

  static void askToOpen(Context context) {
    manager(context)
        .notify(
            STOPPED,
            urgent(context).setContentTitle(context.getString(R.string.notice_stopped)).build());
  }

  static void warn(Context context, String text) {
    manager(context)
        .notify(WARNING, urgent(context).setContentTitle(text).setTimeoutAfter(WARNING_MS).build());
  }

  private static Notification.Builder urgent(Context context) {
    return builder(
            context, "warnings", R.string.channel_warnings, NotificationManager.IMPORTANCE_HIGH)
        .setAutoCancel(true);
  }

  private static Notification.Builder builder(
      Context context, String id, int name, int importance) {
    manager(context)
        .createNotificationChannel(
            new NotificationChannel(id, context.getString(name), importance));
    Intent open = new Intent(context, DriverActivity.class);
    return new Notification.Builder(context, id)
        .setSmallIcon(R.drawable.forklift)
        .setVisibility(Notification.VISIBILITY_PUBLIC)
        .setContentIntent(
            PendingIntent.getActivity(context, 0, open, PendingIntent.FLAG_IMMUTABLE));
  }

  private static NotificationManager manager(Context context) {
    return context.getSystemService(NotificationManager.class);
  }
}
