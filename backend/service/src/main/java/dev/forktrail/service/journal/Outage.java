package dev.forktrail.service.journal;

import dev.forktrail.service.api.Refusal;
import java.sql.SQLException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Why nothing can be stored for now. */
public enum Outage {
  UNREACHABLE("The database cannot be reached"),
  HANGING("The database does not answer"),
  DISK_FULL("The database's disk is full"),
  WRITES_REFUSED("The database refuses writes"),
  KAFKA_UNREACHABLE("Kafka does not answer"),
  CATCHING_UP("Reads that waited for the database are being stored");

  private static final int DEEPEST_CAUSE = 20;

  private final String words;

  Outage(String words) {
    this.words = words;
  }

  public String words() {
    return words;
  }

  public boolean allowsReads() {
    return this != UNREACHABLE && this != HANGING;
  }

  public Refusal refusal() {
    return Refusal.unavailable(words + "; try again");
  }

  /** The outage that a failure comes from; empty for a fault of another kind. */
  public static Optional<Outage> behind(@Nullable Throwable failure) {
    return behind(failure, DEEPEST_CAUSE);
  }

  private static Optional<Outage> behind(@Nullable Throwable failure, int depthLeft) {
    if (failure == null || depthLeft == 0) {
      return Optional.empty();
    }
    Optional<Outage> found =
        failure instanceof SQLException sql ? ofState(sql.getSQLState()) : Optional.empty();
    // A failed commit carries its cause as a suppressed exception.
    for (Throwable suppressed : failure.getSuppressed()) {
      found = found.or(() -> behind(suppressed, depthLeft - 1));
    }
    return found.or(() -> behind(failure.getCause(), depthLeft - 1));
  }

  /** The pool's own failures, such as a closed or missing connection, have no state. */
  private static Optional<Outage> ofState(@Nullable String state) {
    if (state == null || state.matches("08...|57P0.|53300")) {
      return Optional.of(UNREACHABLE);
    }
    if (state.equals("53100")) {
      return Optional.of(DISK_FULL);
    }
    return state.matches("25006|5[38]...") ? Optional.of(WRITES_REFUSED) : Optional.empty();
  }
}
