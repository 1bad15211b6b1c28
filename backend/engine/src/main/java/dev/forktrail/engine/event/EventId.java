package dev.forktrail.engine.event;

/**
 * Numbers events by the journal entry that caused them, so that a replay gives the same ids and ids
 * only ever rise within a site.
 */
public final class EventId {
  private static final int INDEX_BITS = 20;

  private EventId() {}

  /** The id of the entry's event with this index. */
  public static long of(long journalPosition, int index) {
    if (index >>> INDEX_BITS != 0) {
      throw new IllegalArgumentException("One journal entry gave too many events: " + index);
    }
    return (journalPosition << INDEX_BITS) | index;
  }
}
