package dev.forktrail.benchmarks.crash.verify;

import dev.forktrail.benchmarks.crash.ledger.Ledger;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The verifier as a command of its own. */
@Command(
    name = "crash-verify",
    mixinStandardHelpOptions = true,
    description =
        "Checks a database against a ledger and a clean replay. The password is read from PGPASSWORD.")
public final class CrashVerify implements Callable<Integer> {
  @Option(
      names = "--ledger",
      required = true,
      paramLabel = "FILE",
      description = "What the load wrote.")
  Path ledger = Path.of("");

  @Option(names = "--database", required = true, paramLabel = "URL", description = "A JDBC URL.")
  String url = "";

  @Option(names = "--user", description = "Default: ${DEFAULT-VALUE}.")
  String user = "forktrail";

  @Option(names = "--kafka", paramLabel = "BROKERS", description = "For the database of a cluster.")
  @Nullable String brokers;

  @Override
  public Integer call() {
    try (Connection database =
        DriverManager.getConnection(url, user, System.getenv("PGPASSWORD"))) {
      database.setAutoCommit(false);
      database.setReadOnly(true);
      database.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
      Verdict verdict =
          Verifier.verify(
              Ledger.read(ledger),
              database,
              brokers == null ? new TableJournal(database) : new TopicJournal(database, brokers));
      System.out.println(verdict);
      return verdict.findings().isEmpty() ? 0 : 1;
    } catch (IOException | SQLException | IllegalArgumentException failure) {
      System.err.println("Cannot verify: " + failure.getMessage());
      return 2;
    }
  }
}
