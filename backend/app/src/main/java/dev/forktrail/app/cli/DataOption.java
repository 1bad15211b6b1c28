package dev.forktrail.app.cli;

import dev.forktrail.app.server.DataFolder;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The option of every command that works on a server's database. */
final class DataOption {
  @Option(names = "--data", paramLabel = "DIR", description = "The data folder, as for serve.")
  Path folder = DataFolder.defaultPath("server");
}
