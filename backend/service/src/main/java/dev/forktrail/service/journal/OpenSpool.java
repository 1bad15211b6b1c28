package dev.forktrail.service.journal;

import dev.forktrail.service.spool.Spool;
import dev.forktrail.service.work.Worker;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.jboss.logging.Logger;

/** A spool that is in use, and is put on disk every second. */
public final class OpenSpool implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(OpenSpool.class);
  private static final Duration SYNC_EVERY = Duration.ofSeconds(1);

  private final Spool spool;
  private final Worker syncing;

  /** A failure says why in one line. */
  public OpenSpool(Path file, int megabytes) {
    if (megabytes < 1) {
      throw new IllegalArgumentException("FORKTRAIL_SPOOL_MB must be at least 1");
    }
    try {
      spool = Spool.open(file, (long) megabytes << 20);
      if (Files.size(file) != (long) megabytes << 20) {
        LOG.warn("The spool keeps its old size until it is empty after an orderly stop");
      }
    } catch (IOException failure) {
      // Without the cause, as a failed start shows only the innermost message.
      throw new IllegalStateException(
          "cannot use " + file + " as a spool of " + megabytes + " MB: " + failure.getMessage());
    }
    syncing = Worker.start("Spool sync", SYNC_EVERY, this::sync);
  }

  public Spool spool() {
    return spool;
  }

  private void sync() {
    try {
      spool.sync();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  @Override
  public void close() throws IOException {
    syncing.close();
    spool.close();
  }
}
