package dev.forktrail.app.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;

/** One server for all tests of a run. Tests keep to sites of their own, and never stop it. */
public final class SharedServer {
  public static final String METRICS_TOKEN = "the-tests-metrics-token";

  /** Nothing listens there until a test starts its mock provider. */
  public static final String OIDC_ISSUER = "http://127.0.0.1:" + ServerProcess.freePort();

  private static final Map<String, String> ENVIRONMENT =
      Map.of(
          "FORKTRAIL_METRICS_TOKEN",
          METRICS_TOKEN,
          "FORKTRAIL_TRUSTED_PROXIES",
          "127.0.0.1",
          "FORKTRAIL_OIDC_ISSUER",
          OIDC_ISSUER,
          "FORKTRAIL_OIDC_SITES_CLAIM",
          "sites",
          "FORKTRAIL_OIDC_CLIENT_ID",
          "forktrail",
          "FORKTRAIL_OIDC_CLIENT_SECRET",
          "client-secret");

  private static ServerProcess server;

  private SharedServer() {}

  public static synchronized ServerProcess get() {
    if (server == null) {
      try {
        Path data = Files.createTempDirectory("forktrail-shared");
        server = new ServerProcess("serve", data, ENVIRONMENT).start();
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
