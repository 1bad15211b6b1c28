package dev.forktrail.android;

import android.content.Context;
import android.media.AudioManager;
import android.media.ToneGenerator;
import android.util.Log;
import dev.forktrail.client.DriverView;
import dev.forktrail.client.Session;
import org.jspecify.annotations.Nullable;

/** Sounds each new warning at the alarm volume, which a silenced ringer does not mute. */
final class Alarm implements Runnable {
  private static final long POLL_MS = 100;
  private static final int WARNING_MS = 700;
  private static final int SEVERE_MS = 2000;
  private final Ticker ticker = new Ticker(POLL_MS, this);
  private final Context context;
  private final Session session;
  private @Nullable ToneGenerator tones;

  Alarm(Context context, Session session) {
    this.context = context;
    this.session = session;
  }

  void start() {
    ticker.start();
  }

  void stop() {
    ticker.stop();
    if (tones != null) {
      tones.release();
    }
  }

  @Override
  public void run() {
    DriverView.Warning worst = null;
    for (DriverView.Warning warning : session.takeWarningsToSound()) {
      if (worst == null || (warning.severe && !worst.severe)) {
        worst = warning;
      }
    }
    if (worst != null) {
      Notifications.warn(context, worst.text);
      sound(worst.severe);
    }
  }

  private void sound(boolean severe) {
    try {
      if (tones == null) {
        tones = new ToneGenerator(AudioManager.STREAM_ALARM, ToneGenerator.MAX_VOLUME);
      }
      tones.startTone(
          severe ? ToneGenerator.TONE_CDMA_HIGH_SS_2 : ToneGenerator.TONE_CDMA_MED_L,
          severe ? SEVERE_MS : WARNING_MS);
    } catch (RuntimeException e) {
      Log.w("Forktrail", "No audio for a warning", e);
    }
  }
}
