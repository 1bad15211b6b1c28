package dev.forktrail.service.run;

import dev.forktrail.service.api.Refusal;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Tells a failure that entries cause, on every try, from one that waiting mends. */
final class EntryFailure {
  /** SQLSTATE classes: cardinality, a refused value, a broken constraint, and a value too large. */
  private static final Set<String> OF_DATA = Set.of("21", "22", "23", "54");

  private static final int MOST_CAUSES = 50;

  /** Trouble of the server's own, which is no entry's fault. */
  static final class NotOfTheData extends RuntimeException {
    NotOfTheData(String message) {
      super(message);
    }
  }

  private EntryFailure() {}

  /** Runs the work, and returns how its entries made it fail. Any other failure is thrown. */
  static Optional<Throwable> of(Runnable work) {
    try {
      work.run();
      return Optional.empty();
    } catch (StackOverflowError | AssertionError failure) {
      return Optional.of(failure);
    } catch (OutOfMemoryError failure) {
      // It may be another thread's doing, and as an error it would end the site's thread.
      throw new IllegalStateException("The engine ran out of memory", failure);
    } catch (RuntimeException failure) {
      if (!liesInData(failure)) {
        throw failure;
      }
      return Optional.of(failure);
    }
  }

  private static boolean liesInData(RuntimeException failure) {
    List<Throwable> causes = new ArrayList<>(List.of(failure));
    for (int i = 0; i < causes.size() && i < MOST_CAUSES; i++) {
      Throwable cause = causes.get(i);
      if (cause instanceof SQLException refusal) {
        String state = refusal.getSQLState();
        return state != null && OF_DATA.stream().anyMatch(state::startsWith);
      }
      Optional.ofNullable(cause.getCause()).ifPresent(causes::add);
      causes.addAll(List.of(cause.getSuppressed()));
    }
    return causes.stream()
        .noneMatch(
            cause ->
                cause instanceof NotOfTheData
                    || (cause instanceof Refusal away && away.problem().status() == 503)
                    || cause.getClass().getName().matches("(jakarta|javax)\\.transaction\\..*"));
  }
}
