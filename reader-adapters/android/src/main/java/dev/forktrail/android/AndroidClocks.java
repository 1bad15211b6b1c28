package dev.forktrail.android;

import android.content.Context;
import android.os.SystemClock;
import android.provider.Settings;
import dev.forktrail.client.Clocks;
import java.util.UUID;

/** The boot clock that ranges, scans and sensors are stamped with, and the wall clock. */
final class AndroidClocks implements Clocks {
  private final String boot;

  AndroidClocks(Context context) {
    int count =
        Settings.Global.getInt(context.getContentResolver(), Settings.Global.BOOT_COUNT, -1);
    // Without a count, taking each start for a new boot is the safe mistake.
    boot = count < 0 ? UUID.randomUUID().toString() : Integer.toString(count);
  }

  @Override
  public String boot() {
    return boot;
  }

  @Override
  public long elapsedMs() {
    return SystemClock.elapsedRealtime();
  }

  @Override
  public long wallMs() {
    return System.currentTimeMillis();
  }
}
