package dev.forktrail.android;

import android.app.Service;
import android.content.Context;
import android.content.Intent;
import android.os.Build;
import android.os.IBinder;
import android.util.Log;
import dev.forktrail.client.Enrolment;
import dev.forktrail.client.Session;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Measures and uploads for as long as the phone is enrolled, whatever the screen shows. */
public final class TrackingService extends Service {
  private static final String RELOAD = "reload";

  // The screens share this process and its main thread, so they need no binding.
  private static @Nullable Tracking tracking;
  private static @Nullable String failure;

  static @Nullable Session session() {
    return tracking == null ? null : tracking.session;
  }

  /** Why the last start failed. */
  static @Nullable String failure() {
    return failure;
  }

  /** Starting a running service changes nothing. Returns whether Android took the request. */
  static boolean startIfReady(Context context) {
    return start(context, new Intent(context, TrackingService.class));
  }

  /** Makes the service take up a new enrolment. */
  static void reload(Context context) {
    if (!start(context, new Intent(context, TrackingService.class).setAction(RELOAD))) {
      stop(context);
    }
  }

  static void stop(Context context) {
    context.stopService(new Intent(context, TrackingService.class));
  }

  private static boolean start(Context context, Intent intent) {
    // From Android 14 a location service cannot enter the foreground without this permission.
    if (!new Storage(context).wantsTracking() || !Requirement.LOCATION.isMet(context)) {
      return false;
    }
    try {
      context.startForegroundService(intent);
      return true;
    } catch (IllegalStateException e) {
      Log.w("Forktrail", "Android refused a start from the background", e);
      return false;
    }
  }

  @Override
  public int onStartCommand(@Nullable Intent intent, int flags, int startId) {
    try {
      // This form takes the manifest's service type on every version.
      startForeground(Notifications.TRACKING, Notifications.tracking(this));
      if (intent != null && RELOAD.equals(intent.getAction())) {
        end();
      }
      Storage storage = new Storage(this);
      Enrolment enrolment = storage.enrolment();
      if (enrolment == null || storage.isPaused()) {
        stopSelf();
        return START_NOT_STICKY;
      }
      if (tracking == null) {
        begin(new Session(storage.queues(), enrolment, Build.MODEL, new AndroidClocks(this)));
      }
      return START_STICKY;
    } catch (IOException | SecurityException | IllegalStateException e) {
      Log.w("Forktrail", "Tracking could not start", e);
      failure = String.valueOf(e.getMessage());
      Notifications.askToOpen(this);
      stopSelf();
      return START_NOT_STICKY;
    }
  }

  private void begin(Session session) {
    failure = null;
    tracking = new Tracking(getApplicationContext(), session);
  }

  private static void end() {
    if (tracking != null) {
      tracking.close();
      tracking = null;
    }
  }

  @Override
  public void onDestroy() {
    end();
  }

  @Override
  public @Nullable IBinder onBind(Intent intent) {
    return null;
  }
}
