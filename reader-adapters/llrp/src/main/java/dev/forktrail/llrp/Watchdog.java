package dev.forktrail.llrp;

import java.io.Closeable;
import java.io.IOException;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Ends what a socket's timeout cannot: a blocked write, a dragging handshake, a slow farewell. */
final class Watchdog {
  private static final System.Logger LOG = System.getLogger(Watchdog.class.getName());
  private static final ScheduledThreadPoolExecutor TIMER =
      new ScheduledThreadPoolExecutor(1, work -> daemon("llrp-watchdog", work));

  static {
    TIMER.setRemoveOnCancelPolicy(true);
  }

  private Watchdog() {}

  /** Closing must not block, so give it the plain socket and never the TLS one. */
  static Future<?> closeAfter(int delayMs, Closeable what) {
    return TIMER.schedule(() -> close(what), delayMs, TimeUnit.MILLISECONDS);
  }

  static void close(@Nullable Closeable what) {
    try {
      if (what != null) {
        what.close();
      }
    } catch (IOException e) {
      LOG.log(System.Logger.Level.DEBUG, "Could not close a socket", e);
    }
  }

  static Thread daemon(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    return thread;
  }
}
