package dev.forktrail.app.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** One server for all tests of a run. Tests keep to sites of their own, and never stop it. */
public final class SharedServer {
  private static ServerProcess server;

  private SharedServer() {}

  public static synchronized ServerProcess get() {
    if (server == null) {
      try {
        Path data = Files.createTempDirectory("forktrail-shared");
        server = ServerProcess.serve(data);
        Runtime.getRuntime().addShutdownHook(new Thread(SharedServer::discard));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return server;
  }

  private static synchronized void discard() {
    server.close();
    try (Stream<Path> files = Files.walk(server.dataFolder())) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
