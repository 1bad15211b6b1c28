package dev.forktrail.android;

import android.content.Context;
import android.net.wifi.WifiManager;
import android.os.PowerManager;
import dev.forktrail.client.Session;

/** A running session, with the locks, radios and sensors that serve it. */
final class Tracking {
  final Session session;
  private final PowerManager.WakeLock processor;
  private final WifiManager.WifiLock radio;
  private final Scans scans;
  private final Ranging ranging;
  private final Motion motion;
  private final Alarm alarm;

  // From Android 14 this Wi-Fi lock means low latency, which is the best that is left.
  @SuppressWarnings("deprecation")
  Tracking(Context context, Session session) {
    this.session = session;
    processor =
        context
            .getSystemService(PowerManager.class)
            .newWakeLock(PowerManager.PARTIAL_WAKE_LOCK, "forktrail:tracking");
    radio =
        context
            .getSystemService(WifiManager.class)
            .createWifiLock(WifiManager.WIFI_MODE_FULL_HIGH_PERF, "forktrail:tracking");
    scans = new Scans(context, session);
    ranging = new Ranging(context, session, scans);
    motion = new Motion(context, session);
    alarm = new Alarm(context, session);
    processor.acquire();
    radio.acquire();
    session.start();
    scans.start();
    ranging.start();
    motion.start();
    alarm.start();
  }

  void close() {
    alarm.stop();
    motion.stop();
    ranging.stop();
    scans.stop();
    session.close();
    radio.release();
    processor.release();
  }
}
