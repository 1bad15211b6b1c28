package dev.forktrail.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import javax.net.ssl.SSLContext;

/** A server on loopback that answers by the last part of the path, and keeps what it was asked. */
final class MockServer implements AutoCloseable {
  record Request(String route, String authorization, JsonObject body) {}

  record Answer(int status, String body, Map<String, String> headers) {
    Answer(int status, String body) {
      this(status, body, Map.of());
    }
  }

  static final String GRANT = "{\"site\": \"north\", \"forklift\": \"FL1\", \"token\": \"secret\"}";

  static {
    System.setProperty("sun.net.httpserver.nodelay", "true");
  }

  final List<Request> requests = new CopyOnWriteArrayList<>();
  final Map<String, Function<JsonObject, Answer>> routes = new ConcurrentHashMap<>();
  private final HttpServer server;

  /** Plain http if {@code tls} is null. */
  MockServer(SSLContext tls) throws IOException {
    var address = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
    if (tls == null) {
      server = HttpServer.create(address, 0);
    } else {
      HttpsServer secure = HttpsServer.create(address, 0);
      secure.setHttpsConfigurator(new HttpsConfigurator(tls));
      server = secure;
    }
    answer("enrolments", 201, GRANT);
    routes.put("batches", batch -> receipt(batch, ""));
    server.createContext("/", this::handle);
    server.start();
  }

  static Answer receipt(JsonObject batch, String more) {
    return new Answer(
        200,
        "{\"bootId\": %s, \"sequence\": %s, \"serverTime\": \"2026-03-01T08:00:00Z\"%s}"
            .formatted(batch.get("bootId"), batch.get("sequence"), more));
  }

  void answer(String route, int status, String body) {
    routes.put(route, unused -> new Answer(status, body));
  }

  int port() {
    return server.getAddress().getPort();
  }

  List<JsonObject> bodies(String route) {
    return requests.stream()
        .filter(request -> request.route().equals(route) && request.body() != null)
        .map(Request::body)
        .toList();
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      byte[] sent = exchange.getRequestBody().readAllBytes();
      var request =
          new Request(
              exchange.getRequestURI().getPath().replaceAll(".*/", ""),
              exchange.getRequestHeaders().getFirst("Authorization"),
              sent.length == 0 ? null : Json.parse(sent));
      requests.add(request);
      Answer answer =
          routes
              .getOrDefault(request.route(), unused -> new Answer(404, "{}"))
              .apply(request.body());
      answer.headers().forEach(exchange.getResponseHeaders()::add);
      byte[] body = answer.body().getBytes(UTF_8);
      exchange.sendResponseHeaders(answer.status(), body.length);
      exchange.getResponseBody().write(body);
    }
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
