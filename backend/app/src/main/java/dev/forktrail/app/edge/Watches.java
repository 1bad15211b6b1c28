package dev.forktrail.app.edge;

import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.site.Reader;
import dev.forktrail.service.edge.CheckIn;
import dev.forktrail.service.edge.Orders;
import dev.forktrail.service.journal.Encoded;
import dev.forktrail.service.reader.ReaderWatch;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Base64;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The watches that pages have asked for. Their batches wait in memory for the next check-in. */
final class Watches {
  private static final int MOST_WATCHES = 8;

  /** For each watch, so that all of them fit into a check-in. */
  private static final int MOST_WAITING_CHARS = 200_000;

  /** A page whose agent has been away for longer has given up. */
  private static final Duration LONGEST_ABSENCE = Duration.ofSeconds(20);

  private final class Open {
    final ReaderWatch watch;
    final Deque<String> waiting = new ArrayDeque<>();
    long firstNumber;
    long waitingChars;

    Open(Reader reader) {
      watch = readers.watch(reader, this::add);
    }

    synchronized void add(ObservationBatch batch) {
      byte[] payload = Encoded.of("", Shifts.of(batch, dating.shiftS())).payload();
      waiting.add(Base64.getEncoder().encodeToString(payload));
      waitingChars += waiting.getLast().length();
      while (waitingChars > MOST_WAITING_CHARS) {
        dropUpTo(firstNumber + 1);
      }
    }

    synchronized void dropUpTo(long number) {
      for (; firstNumber < number; firstNumber++) {
        waitingChars -= waiting.remove().length();
      }
    }

    synchronized CheckIn.Watched news(String id) {
      var state = new CheckIn.WatchState(watch.status().later(dating.shiftS()), watch.inService());
      return new CheckIn.Watched(id, state, firstNumber, List.copyOf(waiting));
    }
  }

  private final SiteReaders readers;
  private final Dating dating;
  private final Map<String, Open> open = new HashMap<>();
  private long orderedNs;

  Watches(SiteReaders readers, Dating dating) {
    this.readers = readers;
    this.dating = dating;
  }

  List<CheckIn.Watched> news() {
    if (System.nanoTime() - orderedNs > LONGEST_ABSENCE.toNanos()) {
      open.values().forEach(each -> each.watch.close());
    }
    return open.entrySet().stream().map(each -> each.getValue().news(each.getKey())).toList();
  }

  /** The server has taken the news, and wants these watches. */
  void follow(List<CheckIn.Watched> taken, List<Orders.Watch> wanted) {
    orderedNs = System.nanoTime();
    for (CheckIn.Watched news : taken) {
      Open each = Objects.requireNonNull(open.get(news.id()));
      each.dropUpTo(news.firstNumber() + news.batches().size());
      if (wanted.stream().noneMatch(order -> order.id().equals(news.id()))) {
        each.watch.close();
        open.remove(news.id());
      }
    }
    for (Orders.Watch order : wanted) {
      if (open.containsKey(order.id()) || open.size() < MOST_WATCHES) {
        open.computeIfAbsent(order.id(), id -> new Open(order.reader()))
            .watch
            .setPowerDbm(order.powerDbm());
      }
    }
  }
}
