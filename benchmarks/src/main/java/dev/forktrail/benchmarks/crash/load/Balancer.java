package dev.forktrail.benchmarks.crash.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.forktrail.benchmarks.crash.ledger.Ledger;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** Passes every client's requests to the servers in turn, and notes what their answers promise. */
final class Balancer implements AutoCloseable {
  private static final int NO_ANSWER = 502;

  private final Supplier<List<URI>> servers;
  private final Ledger ledger;
  private final AtomicInteger turn = new AtomicInteger();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final HttpServer listener;
  private boolean takesBatches = true;
  private int batchesNoted;

  Balancer(Supplier<List<URI>> servers, Ledger ledger) throws IOException {
    this.servers = servers;
    this.ledger = ledger;
    listener =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
    listener.setExecutor(threads);
    listener.createContext(Exchange.SITES, this::pass);
    listener.createContext(Exchange.AGENTS_SITE, this::pass);
    listener.start();
  }

  URI address() {
    return URI.create("http://127.0.0.1:" + listener.getAddress().getPort());
  }

  synchronized int batchesNoted() {
    return batchesNoted;
  }

  /** From now on, no phone hears an acknowledgement. */
  synchronized void cutOffPhones() {
    takesBatches = false;
  }

  private void pass(HttpExchange call) throws IOException {
    try (call) {
      Exchange exchange = forward(call, call.getRequestBody().readAllBytes());
      byte[] answer = exchange.answer().getBytes(UTF_8);
      call.sendResponseHeaders(note(exchange), answer.length == 0 ? -1 : answer.length);
      call.getResponseBody().write(answer);
    }
  }

  private synchronized int note(Exchange exchange) throws IOException {
    if (exchange.path().endsWith("/batches")) {
      if (!takesBatches) {
        return NO_ANSWER;
      }
      batchesNoted += exchange.status() / 100 == 2 ? 1 : 0;
    }
    exchange.noteIn(ledger);
    return exchange.status();
  }

  private Exchange forward(HttpExchange call, byte[] bytes) {
    String body = new String(bytes, UTF_8);
    List<URI> now = servers.get();
    URI server = now.get(Math.floorMod(turn.getAndIncrement(), now.size()));
    String method = call.getRequestMethod();
    String path = call.getRequestURI().getPath();
    HttpRequest.Builder request =
        HttpRequest.newBuilder(server.resolve(call.getRequestURI()))
            .timeout(Duration.ofSeconds(45))
            .method(method, HttpRequest.BodyPublishers.ofByteArray(bytes));
    for (String header : List.of("Authorization", "Content-Type")) {
      call.getRequestHeaders()
          .getOrDefault(header, List.of())
          .forEach(value -> request.header(header, value));
    }
    try {
      HttpResponse<String> answer =
          client.send(request.build(), HttpResponse.BodyHandlers.ofString());
      return new Exchange(method, path, body, answer.statusCode(), answer.body());
    } catch (IOException down) {
      return new Exchange(method, path, body, NO_ANSWER, "");
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
      return new Exchange(method, path, body, NO_ANSWER, "");
    }
  }

  @Override
  public void close() {
    listener.stop(0);
    threads.shutdownNow();
  }
}
