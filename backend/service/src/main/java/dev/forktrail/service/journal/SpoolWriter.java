package dev.forktrail.service.journal;

import dev.forktrail.engine.event.ReaderGap.Cause;
import dev.forktrail.engine.journal.Interruption;
import dev.forktrail.engine.journal.JournalEntry;
import dev.forktrail.service.spool.Spool;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.jboss.logging.Logger;

/** Puts entries into the spool. After a restart or a drop, a site's next entry says so first. */
public final class SpoolWriter {
  private static final Logger LOG = Logger.getLogger(SpoolWriter.class);

  private final Spool spool;
  private final Interruption restart;
  private final DoubleSupplier clockS;
  private final Set<String> sites = new HashSet<>();
  private final Map<String, Interruption> untold = new HashMap<>();
  private long droppedInARow;
  private boolean closed;

  /** {@code lastEnd} is when and how the spool's last use ended. */
  public SpoolWriter(Spool spool, Interruption lastEnd, DoubleSupplier clockS) {
    this.spool = spool;
    this.clockS = clockS;
    restart = spool.isFull() ? new Interruption(lastEnd.timeS(), Cause.SPOOL_FULL) : lastEnd;
  }

  /** False if the entry is dropped. */
  public boolean write(String site, JournalEntry entry) {
    try {
      return write(site, recordOf(site, entry));
    } catch (RuntimeException failure) {
      LOG.errorf(failure, "An entry of site %s has no stored form", site);
      return false;
    }
  }

  private synchronized boolean write(String site, byte[] record) {
    if (closed) {
      return false;
    }
    if (sites.add(site)) {
      untold.put(site, restart);
    }
    try {
      Interruption first = untold.get(site);
      if (first == null || spool.append(recordOf(site, first))) {
        untold.remove(site);
        if (spool.append(record)) {
          return kept();
        }
      }
      return dropped(site, Cause.SPOOL_FULL, "it is full");
    } catch (IOException failure) {
      return dropped(site, Cause.UNKNOWN, failure.toString());
    }
  }

  private boolean kept() {
    if (droppedInARow > 0) {
      LOG.warnf("The spool takes reader data again, after dropping %d entries", droppedInARow);
      droppedInARow = 0;
    }
    return true;
  }

  private boolean dropped(String site, Cause cause, String why) {
    untold.putIfAbsent(site, new Interruption(clockS.getAsDouble(), cause));
    if (droppedInARow++ == 0) {
      LOG.errorf("The spool drops reader data: %s", why);
    }
    return false;
  }

  private static byte[] recordOf(String site, JournalEntry entry) {
    return Forwarder.recordOf(site, EntryCodec.encode(entry));
  }

  public synchronized void close() {
    closed = true;
  }
}
