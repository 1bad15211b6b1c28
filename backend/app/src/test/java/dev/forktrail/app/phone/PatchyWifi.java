package dev.forktrail.app.phone;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.List;
import java.util.function.Predicate;

/** Stands between a phone and the server, and cuts the line before a request or its answer. */
final class PatchyWifi implements AutoCloseable {
  volatile boolean dead;
  volatile Predicate<String> losesAnswerTo = path -> false;

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final HttpServer relay;
  private final URI server;

  PatchyWifi(URI server) throws IOException {
    this.server = server;
    relay = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    relay.createContext("/", this::pass);
    relay.start();
  }

  String address() {
    return "http://127.0.0.1:" + relay.getAddress().getPort();
  }

  private void pass(HttpExchange exchange) throws IOException {
    try (exchange) {
      byte[] body = exchange.getRequestBody().readAllBytes();
      if (dead) {
        return;
      }
      var request =
          HttpRequest.newBuilder(server.resolve(exchange.getRequestURI()))
              .method(exchange.getRequestMethod(), BodyPublishers.ofByteArray(body));
      for (String name : List.of("Accept", "Authorization", "Content-Type")) {
        for (String value : exchange.getRequestHeaders().getOrDefault(name, List.of())) {
          request.header(name, value);
        }
      }
      var answer = client.send(request.build(), BodyHandlers.ofByteArray());
      if (!losesAnswerTo.test(exchange.getRequestURI().getPath())) {
        // On a kept connection, the JDK's server would hold each body back for 40 ms.
        exchange.getResponseHeaders().add("Connection", "close");
        exchange.sendResponseHeaders(answer.statusCode(), answer.body().length);
        exchange.getResponseBody().write(answer.body());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    relay.stop(0);
  }
}
