package dev.forktrail.service.limit;

import dev.forktrail.service.api.Problem;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;

/**
 * One large body's way through a {@link Room}. While it waits it is not read, and so costs no
 * memory. It polls for its end, because servlets replace a response's handlers.
 */
final class Visit {
  private static final long LOOK_EVERY_MS = 20;
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(60);
  private static final int RETRY_AFTER_S = 5;

  /** The work on a body goes on after its sender has hung up. */
  private static final long ORPHAN_MS = 20_000;

  private final RoutingContext http;
  private final Room room;
  private final Room.Ticket ticket;
  private final long startNs = System.nanoTime();

  Visit(RoutingContext http, Room room, long bytes) {
    this.http = http;
    this.room = room;
    ticket = new Room.Ticket(bytes);
  }

  void begin() {
    if (room.join(ticket)) {
      awaitTurn();
    } else {
      refuse();
    }
  }

  private void awaitTurn() {
    if (http.response().closed()) {
      room.leave(ticket);
    } else if (room.tryEnter(ticket)) {
      later(LOOK_EVERY_MS, this::awaitEnd);
      http.next();
    } else if (System.nanoTime() - startNs > LONGEST_WAIT.toNanos()) {
      room.leave(ticket);
      refuse();
    } else {
      http.request().pause();
      later(LOOK_EVERY_MS, this::awaitTurn);
    }
  }

  private void awaitEnd() {
    if (http.response().ended()) {
      room.leave(ticket);
    } else if (http.response().closed()) {
      later(http.request().isEnded() ? ORPHAN_MS : LOOK_EVERY_MS, () -> room.leave(ticket));
    } else {
      later(LOOK_EVERY_MS, this::awaitEnd);
    }
  }

  private void later(long delayMs, Runnable step) {
    http.vertx().setTimer(delayMs, timer -> step.run());
  }

  private void refuse() {
    Unread.refuse(
        http,
        Problem.of(503, "The server is busy with other large uploads; send this one again"),
        RETRY_AFTER_S);
  }
}
