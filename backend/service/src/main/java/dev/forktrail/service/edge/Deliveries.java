package dev.forktrail.service.edge;

import dev.forktrail.engine.journal.JournalEntry;
import dev.forktrail.engine.journal.Serial;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.journal.Destination.Numbered;
import dev.forktrail.service.journal.Encoded;
import dev.forktrail.service.journal.JournalStore;
import dev.forktrail.service.site.Sites;
import dev.forktrail.service.storage.Times;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Takes agents' deliveries into the journal, each record once. */
@Singleton
class Deliveries {
  private static final long WAIT_FOR_JOURNAL_S = 20;

  private final JournalStore journal;
  private final Agents agents;
  private final Sites sites;

  /** By site. Held until the journal has answered, even if the request has long given up. */
  private final Map<String, Semaphore> turns = new ConcurrentHashMap<>();

  Deliveries(JournalStore journal, Agents agents, Sites sites) {
    this.journal = journal;
    this.agents = agents;
    this.sites = sites;
  }

  Delivery.Receipt take(String site, Delivery delivery) {
    agents.requireKnown(site, delivery.spool());
    String sender = "edge " + delivery.spool();
    List<Numbered> taken = checked(site, sender, delivery.records());
    int passedOver = delivery.records().size() - taken.size();
    Semaphore turn = turns.computeIfAbsent(site, unused -> new Semaphore(1));
    if (!turn.tryAcquire()) {
      throw notYet();
    }
    CompletableFuture<Long> mark;
    try {
      mark = store(site, sender, taken);
    } catch (RuntimeException failure) {
      turn.release();
      throw failure;
    }
    return new Delivery.Receipt(
        await(mark.whenComplete((stored, failure) -> turn.release())), passedOver);
  }

  private List<Numbered> checked(String site, String sender, List<Numbered> records) {
    SiteModel model = sites.newest(site);
    double nowS = Times.nowS();
    List<Numbered> taken = new ArrayList<>();
    for (Numbered each : records) {
      JournalEntry entry = each.item().entry();
      if (ReaderData.check(entry, nowS).map(id -> model.reader(id).isPresent()).orElse(true)) {
        // Encoded anew, so that nothing is stored but what was checked.
        entry = ReaderData.numbered(entry, new Serial(sender, each.sequence()));
        taken.add(new Numbered(each.sequence(), Encoded.of(site, entry)));
      }
    }
    return taken;
  }

  private CompletableFuture<Long> store(String site, String sender, List<Numbered> records) {
    long mark = journal.markOf(site, sender);
    List<Encoded> fresh =
        records.stream().filter(each -> each.sequence() > mark).map(Numbered::item).toList();
    if (fresh.isEmpty()) {
      return CompletableFuture.completedFuture(mark);
    }
    long last = records.get(records.size() - 1).sequence();
    return journal.deliver(site, fresh, sender, last).thenApply(position -> last);
  }

  private static long await(CompletableFuture<Long> mark) {
    try {
      return mark.get(WAIT_FOR_JOURNAL_S, TimeUnit.SECONDS);
    } catch (ExecutionException failed) {
      throw failed.getCause() instanceof Refusal refusal ? refusal : notYet();
    } catch (TimeoutException slow) {
      throw notYet();
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
      throw notYet();
    }
  }

  private static Refusal notYet() {
    return Refusal.unavailable("The delivery is not stored yet; send it again");
  }
}
