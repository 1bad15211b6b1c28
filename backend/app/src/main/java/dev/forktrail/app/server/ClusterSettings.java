package dev.forktrail.app.server;

import dev.forktrail.app.failure.StartFailure;
import java.util.List;
import java.util.Map;

/** What a server needs, and does otherwise, as one of a cluster. */
public final class ClusterSettings {
  private ClusterSettings() {}

  public static boolean wanted() {
    return Environment.get("FORKTRAIL_KAFKA").isPresent();
  }

  /** Quarkus's settings; none for one machine. */
  static Map<String, String> checked() {
    if (!wanted()) {
      return Map.of();
    }
    for (String shared : List.of("FORKTRAIL_DB_URL", "FORKTRAIL_SESSION_KEY")) {
      if (Environment.get(shared).isEmpty()) {
        throw new StartFailure("FORKTRAIL_KAFKA needs " + shared + ", the same on every server");
      }
    }
    return Map.of(
        // A frozen server's open transactions would keep their locks for ever.
        "quarkus.datasource.jdbc.new-connection-sql",
            "set idle_in_transaction_session_timeout = '10s'",
        // Edge agents have the readers. The spool only passes on what one machine left in it.
        "forktrail.spool-mb", "1");
  }
}
