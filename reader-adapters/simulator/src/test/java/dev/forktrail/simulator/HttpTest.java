package dev.forktrail.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The simulator's HTTP side, against a server that answers as it is told. */
@Timeout(60)
class HttpTest {
  private final List<String> methods = new CopyOnWriteArrayList<>();
  private final List<JsonNode> bodies = new CopyOnWriteArrayList<>();
  private final AtomicInteger nextStatus = new AtomicInteger(200);
  private HttpServer server;
  private SimulationOptions options;

  @BeforeEach
  void serve() throws IOException {
    InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    server = HttpServer.create(new InetSocketAddress(loopback, 0), 0);
    server.createContext(
        "/api/v1/sites/demo",
        exchange -> {
          methods.add(exchange.getRequestMethod());
          bodies.add(new ObjectMapper().readTree(exchange.getRequestBody()));
          byte[] answer = "{\"name\":\"Lucca\"}".getBytes(StandardCharsets.UTF_8);
          exchange.sendResponseHeaders(nextStatus.getAndSet(200), answer.length);
          exchange.getResponseBody().write(answer);
          exchange.close();
        });
    server.start();
    URI address = URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/");
    options = SimulationOptions.of(address, "admin", "secret");
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  @Test
  void aRealSiteIsLeftAlone() {
    assertThatThrownBy(() -> Simulation.start(options))
        .hasMessage("Site demo exists and is not a simulated one; choose another site name.");
    assertThat(methods).containsExactly("GET");
  }

  @Test
  void aRefusedSignInIsOneLine() {
    nextStatus.set(401);

    assertThatThrownBy(() -> Simulation.start(options))
        .hasMessage("The server refused the sign-in of admin: check the password.");
  }

  @Test
  void aServerThatIsDownIsOneLine() {
    server.stop(0);

    assertThatThrownBy(() -> Simulation.start(options))
        .hasMessage("Cannot reach the server at " + options.server() + ": no connection.");
  }

  @Test
  void aRefusedBatchIsSentAgainAheadOfTheBacklog() throws InterruptedException {
    WallClock clock = new WallClock();
    Phone phone = new Phone(clock, new SplittableRandom(1));
    Api api = new Api(options, Runnable::run);
    List<String> warnings = new CopyOnWriteArrayList<>();
    Uplink uplink =
        new Uplink(
            batch -> api.upload("FL1", "token", phone.stamp(batch, clock.nowS())),
            clock,
            warnings::add,
            new SplittableRandom(1));
    nextStatus.set(503);
    while (bodies.size() < 4) {
      uplink.offer(phone.seal(clock.nowS()), clock.nowS());
      Thread.sleep(200);
    }
    uplink.close();

    assertThat(bodies).extracting(body -> body.path("sequence").asInt()).startsWith(0, 0, 1, 2);
    assertThat(bodies.get(1).path("sealed")).isEqualTo(bodies.get(0).path("sealed"));
    assertThat(bodies.get(1).path("sent")).isNotEqualTo(bodies.get(0).path("sent"));
    assertThat(warnings).containsExactly("A phone's upload got HTTP 503; retrying.");
  }
}
