package dev.forktrail.app.cli;

import dev.forktrail.app.backup.Backup;
import dev.forktrail.app.failure.StartFailure;
import dev.forktrail.app.server.DatabaseVisit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "backup",
    description = "Writes the whole database to one file. The server may be running.")
final class BackupCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin DataOption data;

  @Parameters(paramLabel = "FILE", description = "A new file, such as forktrail.zip.")
  Path file = Path.of("");

  @Override
  public Integer call() throws IOException {
    if (Files.exists(file)) {
      throw new StartFailure(file + " exists; a backup replaces no file");
    }
    if (!Files.isDirectory(file.toAbsolutePath().resolveSibling("."))) {
      throw new StartFailure("the folder of " + file + " does not exist");
    }
    long rows = DatabaseVisit.run(data.folder, database -> Backup.write(database, file));
    spec.commandLine().getOut().println("Wrote " + rows + " rows to " + file);
    return 0;
  }
}
