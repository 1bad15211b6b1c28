package dev.forktrail.service.journal;

import java.util.List;
import java.util.concurrent.CompletableFuture;

/** The journal, as the destination of the server's own spool. */
record JournalDestination(JournalStore journal, String sender) implements Destination {
  @Override
  public boolean isAway() {
    return journal.outage().isPresent();
  }

  @Override
  public long markOf(String site) {
    return journal.markOf(site, sender);
  }

  @Override
  public CompletableFuture<?> deliver(String site, List<Numbered> records) {
    return journal.deliver(
        site,
        records.stream().map(Numbered::item).toList(),
        sender,
        records.get(records.size() - 1).sequence());
  }
}
