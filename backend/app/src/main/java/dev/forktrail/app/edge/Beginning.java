package dev.forktrail.app.edge;

import dev.forktrail.app.failure.StartFailure;
import dev.forktrail.service.edge.Orders;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Finds out which site an agent serves. Only the first start needs the server for that. */
final class Beginning {
  private static final long RETRY_PAUSE_MS = 1_000;

  private Beginning() {}

  /** Empty if {@code stop} comes first. */
  static Optional<Memory> find(ServerLink link, Path folder, CountDownLatch stop)
      throws InterruptedException {
    Optional<Memory> memory = Memory.in(folder);
    if (memory.isPresent()) {
      return memory;
    }
    var spell = new Spell("The first call to the server");
    do {
      try {
        String site = link.site();
        spell.succeeded();
        return Optional.of(new Memory(site, Orders.Settings.NONE, 0, List.of()));
      } catch (IOException failure) {
        if (failure instanceof ServerLink.Refused refused && refused.isForTheToken()) {
          throw new StartFailure(
              "the server does not take FORKTRAIL_EDGE_TOKEN; issue a token of the purpose EDGE");
        }
        spell.failed(failure);
      }
    } while (!stop.await(RETRY_PAUSE_MS, TimeUnit.MILLISECONDS));
    return Optional.empty();
  }
}
