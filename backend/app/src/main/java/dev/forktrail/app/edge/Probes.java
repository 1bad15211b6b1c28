package dev.forktrail.app.edge;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.forktrail.app.failure.StartFailure;
import java.io.IOException;
import java.net.InetSocketAddress;
import org.jspecify.annotations.Nullable;

/** Answers a container's probes. Neither depends on the server, which the agent must outlast. */
public final class Probes implements AutoCloseable {
  private final @Nullable HttpServer listener;
  private volatile boolean ready;

  private Probes(@Nullable HttpServer listener) {
    this.listener = listener;
  }

  /** Without a port it listens nowhere. */
  public static Probes at(String host, @Nullable Integer port) {
    if (port == null) {
      return new Probes(null);
    }
    try {
      HttpServer listener = HttpServer.create(new InetSocketAddress(host, port), 0);
      var probes = new Probes(listener);
      listener.createContext("/", probes::answer);
      // A caller that sends half a request must not hold up the next probe.
      listener.setExecutor(task -> new Thread(task, "Probe").start());
      listener.start();
      return probes;
    } catch (IOException | IllegalArgumentException refused) {
      throw new StartFailure("cannot listen on " + host + " with --health-port " + port, refused);
    }
  }

  /** The agent has settings, from the server or from disk. */
  public void ready() {
    ready = true;
  }

  private void answer(HttpExchange call) throws IOException {
    try (call) {
      String path = call.getRequestURI().getPath();
      if (!path.matches("/q/health(/live|/ready)?")) {
        call.sendResponseHeaders(404, -1);
        return;
      }
      boolean up = ready || path.endsWith("/live");
      byte[] body = ("{\"status\": \"" + (up ? "UP" : "DOWN") + "\"}").getBytes(UTF_8);
      call.getResponseHeaders().set("Content-Type", "application/json");
      call.sendResponseHeaders(up ? 200 : 503, body.length);
      call.getResponseBody().write(body);
    }
  }

  @Override
  public void close() {
    if (listener != null) {
      listener.stop(0);
    }
  }
}
