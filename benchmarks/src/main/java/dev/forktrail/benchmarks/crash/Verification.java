package dev.forktrail.benchmarks.crash;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.forktrail.benchmarks.Benchmarks;
import dev.forktrail.benchmarks.server.Product;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** What the verifier's process printed, and whether it found all in order. */
public record Verification(boolean passed, String report) {
  /** The process gets only the ledger's path and where the data is. */
  public static Verification run(Path ledger, String jdbcUrl, String password, String... options)
      throws IOException, InterruptedException {
    var command =
        new ProcessBuilder(System.getProperty("java.home") + "/bin/java").redirectErrorStream(true);
    command.command().addAll(Product.QUICK_START);
    command
        .command()
        .addAll(
            List.of(
                Benchmarks.class.getName(),
                "crash-verify",
                "--ledger=" + ledger,
                "--database=" + jdbcUrl));
    command.command().addAll(List.of(options));
    command.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    command.environment().put("PGPASSWORD", password);
    Process verifier = command.start();
    String report = new String(verifier.getInputStream().readAllBytes(), UTF_8);
    return new Verification(verifier.waitFor() == 0, report);
  }
}
