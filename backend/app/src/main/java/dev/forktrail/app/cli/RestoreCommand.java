package dev.forktrail.app.cli;

import dev.forktrail.app.backup.Restore;
import dev.forktrail.app.server.DatabaseVisit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "restore",
    description = "Fills a new data folder or an empty database from a backup.")
final class RestoreCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin DataOption data;

  @Parameters(paramLabel = "FILE", description = "What backup wrote.")
  Path file = Path.of("");

  @Override
  public Integer call() throws IOException {
    try (var backup = new Restore(file)) {
      long rows = DatabaseVisit.runAlone(data.folder, backup::into);
      spec.commandLine().getOut().println("Restored " + rows + " rows from " + file);
    }
    return 0;
  }
}
