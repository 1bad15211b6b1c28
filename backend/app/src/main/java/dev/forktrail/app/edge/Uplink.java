package dev.forktrail.app.edge;

import dev.forktrail.engine.journal.JournalEntry;
import dev.forktrail.service.edge.Delivery;
import dev.forktrail.service.journal.Destination;
import dev.forktrail.service.journal.Destination.Numbered;
import dev.forktrail.service.journal.Encoded;
import dev.forktrail.service.spool.Spool;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jboss.logging.Logger;

/** The server, as the destination of an agent's spool. */
final class Uplink implements Destination {
  private static final Logger LOG = Logger.getLogger(Agent.class);
  private static final Duration RETRY_PAUSE = Duration.ofMillis(500);

  private final ServerLink link;
  private final Spool spool;
  private final Dating dating;
  private final Spell spell = new Spell("The delivery of reads");
  private volatile boolean checkedIn;
  private long retryAtNs = System.nanoTime();

  Uplink(ServerLink link, Spool spool, Dating dating) {
    this.link = link;
    this.spool = spool;
    this.dating = dating;
  }

  /** Nothing is sent without a fresh look at the server's clock. */
  void setCheckedIn(boolean now) {
    checkedIn = now;
  }

  boolean isCheckedIn() {
    return checkedIn;
  }

  @Override
  public boolean isAway() {
    return !checkedIn || !dating.server.isSettled() || System.nanoTime() - retryAtNs < 0;
  }

  /** The server itself passes over what it has. */
  @Override
  public long markOf(String site) {
    return 0;
  }

  @Override
  public CompletableFuture<?> deliver(String site, List<Numbered> records) {
    try {
      var delivery =
          new Delivery(spool.id(), records.stream().map(each -> dated(site, each)).toList());
      take(link.deliver(site, delivery));
      spell.succeeded();
      return CompletableFuture.completedFuture(site);
    } catch (IOException failure) {
      spell.failed(failure);
      retryAtNs = System.nanoTime() + RETRY_PAUSE.toNanos();
      return CompletableFuture.failedFuture(failure);
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
      return CompletableFuture.failedFuture(stopping);
    }
  }

  private Numbered dated(String site, Numbered record) {
    JournalEntry entry = record.item().entry();
    double shiftS = dating.shiftS(Spool.openingOf(record.sequence()), Shifts.timeOf(entry));
    return new Numbered(record.sequence(), Encoded.of(site, Shifts.of(entry, shiftS)));
  }

  private void take(Delivery.Receipt receipt) throws IOException {
    if (receipt.mark() > spool.sequence()) {
      throw new IOException(
          "the server has later records of this spool, so the data folder is a copy;"
              + " stop the agent and give it an empty one");
    }
    if (receipt.passedOver() > 0) {
      LOG.warnf(
          "The server passed over %d entries of readers that the site no longer has",
          receipt.passedOver());
    }
  }
}
