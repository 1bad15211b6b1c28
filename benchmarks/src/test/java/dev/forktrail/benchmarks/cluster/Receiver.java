package dev.forktrail.benchmarks.cluster;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;

/** A webhook's endpoint, which notes events as they come and takes a moment to answer. */
final class Receiver implements AutoCloseable {
  final List<String> eventIds = new CopyOnWriteArrayList<>();

  /** Answers wait for it. */
  volatile CompletableFuture<Void> mayAnswer = CompletableFuture.completedFuture(null);

  private final HttpServer server =
      HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

  Receiver() throws IOException {
    server.createContext(
        "/",
        exchange -> {
          eventIds.add(Client.JSON.readTree(exchange.getRequestBody()).path("id").asText());
          mayAnswer
              .thenRunAsync(() -> {}, CompletableFuture.delayedExecutor(150, TimeUnit.MILLISECONDS))
              .join();
          exchange.sendResponseHeaders(204, -1);
          exchange.close();
        });
    server.start();
  }

  String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  @Override
  public void close() {
    mayAnswer.complete(null);
    server.stop(0);
  }
}
