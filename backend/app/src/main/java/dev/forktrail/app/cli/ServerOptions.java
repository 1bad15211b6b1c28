package dev.forktrail.app.cli;

import dev.forktrail.app.server.DataFolder;
import dev.forktrail.app.server.ListenAddress;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that runs the server. */
final class ServerOptions {
  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The HTTP or HTTPS port; 0 takes a free one. Default: ${DEFAULT-VALUE}.")
  int port = 8080;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description =
          "The address to listen on; 0.0.0.0 lets other machines in. Default: ${DEFAULT-VALUE}.")
  String host = "127.0.0.1";

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The data folder. Default: forktrail/ in the user's application data.")
  @Nullable Path data;

  ListenAddress freeAddress() {
    return ListenAddress.requireFree(host, port);
  }

  DataFolder openDataFolder(String defaultName) {
    return DataFolder.open(data != null ? data : DataFolder.defaultPath(defaultName));
  }
}
