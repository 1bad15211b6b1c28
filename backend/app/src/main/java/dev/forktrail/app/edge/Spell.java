package dev.forktrail.app.edge;

import java.io.IOException;
import java.time.Duration;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Logs a failure that goes on once a minute, and its end. For one thread. */
final class Spell {
  private static final Logger LOG = Logger.getLogger(Agent.class);
  private static final Duration REPEAT_AFTER = Duration.ofMinutes(1);
  private static final Duration NEWS_AFTER = Duration.ofSeconds(5);

  private final String what;
  private @Nullable String told;
  private long toldNs;

  Spell(String what) {
    this.what = what;
  }

  void failed(IOException failure) {
    String why = String.valueOf(failure.getMessage());
    Duration wait = why.equals(told) ? REPEAT_AFTER : NEWS_AFTER;
    if (told == null || System.nanoTime() - toldNs > wait.toNanos()) {
      LOG.warnf("%s fails, and is tried again: %s", what, why);
      told = why;
      toldNs = System.nanoTime();
    }
  }

  void succeeded() {
    if (told != null) {
      LOG.infof("%s works again", what);
      told = null;
    }
  }
}
