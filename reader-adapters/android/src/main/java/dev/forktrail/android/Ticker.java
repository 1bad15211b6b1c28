package dev.forktrail.android;

import android.os.Handler;
import android.os.Looper;

/** Repeats a task on the main thread. */
final class Ticker implements Runnable {
  private final Handler handler = new Handler(Looper.getMainLooper());
  private final long periodMs;
  private final Runnable task;

  Ticker(long periodMs, Runnable task) {
    this.periodMs = periodMs;
    this.task = task;
  }

  /** The first run is at once. */
  void start() {
    stop();
    run();
  }

  void stop() {
    handler.removeCallbacks(this);
  }

  @Override
  public void run() {
    handler.postDelayed(this, periodMs);
    task.run();
  }
}
