package dev.forktrail.app.feed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.standardwebhooks.Webhook;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.forktrail.app.support.ServerProcess;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.http.HttpHeaders;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/** A webhook endpoint on the loopback address, which verifies with the reference library. */
public final class Receiver implements AutoCloseable {
  public record Call(HttpHeaders headers, String body, int status) {
    JsonNode verifiedWith(String secret) throws Exception {
      new Webhook(secret).verify(body, headers.map());
      return new ObjectMapper().readTree(body);
    }
  }

  static final int NEVER_ANSWER = 0;

  public final List<Call> calls = new CopyOnWriteArrayList<>();
  volatile int status = 204;
  volatile Map<String, String> answerHeaders = Map.of();
  volatile String secret;
  private final int port = ServerProcess.freePort();
  private HttpServer server;

  public Receiver start() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
    server.createContext("/", this::take);
    server.start();
    return this;
  }

  public String url() {
    return "http://127.0.0.1:" + port + "/events?from=forktrail";
  }

  /** The events that it has accepted, once there are this many. */
  List<JsonNode> awaitEvents(int count) throws Exception {
    await().atMost(Duration.ofSeconds(60)).until(() -> accepted().size() >= count);
    List<JsonNode> events = new ArrayList<>();
    for (Call call : accepted()) {
      events.add(call.verifiedWith(secret));
    }
    return events;
  }

  void awaitLots(String... lots) throws Exception {
    assertThat(awaitEvents(lots.length))
        .map(event -> event.at("/data/lot").asText())
        .containsExactly(lots);
  }

  private List<Call> accepted() {
    return calls.stream().filter(call -> call.status() == 204).toList();
  }

  private void take(HttpExchange exchange) throws IOException {
    int answer = status;
    String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
    answerHeaders.forEach(exchange.getResponseHeaders()::add);
    calls.add(
        new Call(
            HttpHeaders.of(exchange.getRequestHeaders(), (name, value) -> true), body, answer));
    if (answer != NEVER_ANSWER) {
      exchange.sendResponseHeaders(answer, -1);
      exchange.close();
    }
  }

  @Override
  public void close() {
    if (server != null) {
      server.stop(0);
    }
  }
}
