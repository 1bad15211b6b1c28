package dev.forktrail.android;

import android.content.Context;
import android.content.SharedPreferences;
import android.util.Log;
import dev.forktrail.client.Enrolment;
import java.io.File;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** What the app keeps, in a folder that no backup or transfer to a new phone takes. */
final class Storage {
  private static final String PAUSED = "paused";
  private final File folder;
  private final SharedPreferences preferences;

  Storage(Context context) {
    folder = context.getNoBackupFilesDir();
    preferences = context.getSharedPreferences("forktrail", Context.MODE_PRIVATE);
  }

  /** Null also if the file is damaged, since enrolling again is the cure for both. */
  @Nullable Enrolment enrolment() {
    try {
      return Enrolment.load(enrolmentFile());
    } catch (IOException e) {
      Log.w("Forktrail", "The enrolment cannot be read", e);
      return null;
    }
  }

  void save(Enrolment enrolment) throws IOException {
    enrolment.save(enrolmentFile());
    setPaused(false);
  }

  File queues() {
    return new File(folder, "queues");
  }

  boolean isPaused() {
    return preferences.getBoolean(PAUSED, false);
  }

  void setPaused(boolean paused) {
    preferences.edit().putBoolean(PAUSED, paused).apply();
  }

  boolean wantsTracking() {
    return !isPaused() && enrolment() != null;
  }

  private File enrolmentFile() {
    return new File(folder, "enrolment.json");
  }
}
