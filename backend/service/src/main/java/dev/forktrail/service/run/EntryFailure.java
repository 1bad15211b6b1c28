package dev.forktrail.service.run;

import dev.forktrail.service.journal.Journal;
import java.sql.SQLException;
import java.util.function.Supplier;

/** The engine itself failed on an entry, and would do so on every try. */
final class EntryFailure extends RuntimeException {
  final transient Journal.Stored stored;

  private EntryFailure(Journal.Stored stored, Throwable cause) {
    super(cause.toString(), cause);
    this.stored = stored;
  }

  /** Trouble with the database, which the engine meets through its pallets, is no entry's fault. */
  static <T> T blaming(Journal.Stored stored, Supplier<T> engineWork) {
    try {
      return engineWork.get();
    } catch (RuntimeException failure) {
      for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
        if (cause instanceof SQLException) {
          throw failure;
        }
      }
      throw new EntryFailure(stored, failure);
    } catch (StackOverflowError endless) {
      throw new EntryFailure(stored, endless);
    }
  }
}
