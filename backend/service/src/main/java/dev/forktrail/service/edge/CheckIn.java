package dev.forktrail.service.edge;

import dev.forktrail.llrp.ReaderStatus;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an agent tells the server twice a second.
 *
 * @param spool the id of its spool, by which the agent is known
 * @param settingsDigest of the settings that it has; empty if it has none
 * @param condition absent while there is no news
 */
public record CheckIn(
    String spool, String settingsDigest, @Nullable Condition condition, List<Watched> watches) {
  /**
   * How the agent is doing.
   *
   * @param clockAheadS how far its machine's clock is ahead of the server's
   */
  public record Condition(
      String version,
      double clockAheadS,
      long spoolUsedBytes,
      long spoolCapacityBytes,
      long droppedEntries,
      List<OfReader> readers) {}

  /** A reader in service. */
  public record OfReader(String reader, ReaderStatus status) {}

  /** How a watched reader is doing. */
  public record WatchState(ReaderStatus status, boolean inService) {}

  /**
   * The news for one watch.
   *
   * @param firstNumber of the first batch; the others follow it
   * @param batches in the journal's stored form, in Base64
   */
  public record Watched(String id, WatchState state, long firstNumber, List<String> batches) {}
}
