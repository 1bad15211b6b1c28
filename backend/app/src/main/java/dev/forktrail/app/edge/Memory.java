package dev.forktrail.app.edge;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.forktrail.app.failure.StartFailure;
import dev.forktrail.service.api.Json;
import dev.forktrail.service.edge.Orders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;

/**
 * What an agent keeps on disk beside its spool, so that it can start without the server.
 *
 * @param serverAheadS how far the server's clock was ahead of this machine's
 * @param runs those that may still have records in the spool, the last one last
 */
record Memory(String site, Orders.Settings settings, double serverAheadS, List<Run> runs) {
  private static final String FILE = "agent.json";

  /**
   * One start of the agent, which had a clock of its own.
   *
   * @param opening of the spool, which tells the run of each record
   * @param shiftS from that clock to the server's
   * @param endS the last time on that clock that was noted here
   */
  record Run(long opening, double shiftS, double endS) {}

  static Optional<Memory> in(Path folder) {
    Path file = folder.resolve(FILE);
    try {
      return Files.exists(file)
          ? Optional.of(Json.read(Files.readString(file), Memory.class))
          : Optional.empty();
    } catch (IOException | RuntimeException damaged) {
      throw new StartFailure(file + " is damaged or cannot be read; delete it to go on");
    }
  }

  void saveIn(Path folder) {
    Path draft = folder.resolve(FILE + ".new");
    try {
      Files.writeString(draft, Json.write(this), CREATE, TRUNCATE_EXISTING, WRITE, SYNC);
      Files.move(draft, folder.resolve(FILE), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
