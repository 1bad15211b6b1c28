package dev.forktrail.app.edge;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.forktrail.service.api.Json;
import dev.forktrail.service.api.Problem;
import dev.forktrail.service.edge.Delivery;
import dev.forktrail.service.edge.EdgeSiteResource;
import dev.forktrail.service.edge.Orders;
import java.io.IOException;
import java.net.ConnectException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLException;

/** The agent's requests. Each is tried once, and may reach any server. */
final class ServerLink {
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  /** A large body gets time for a link of 128 kbit/s. */
  private static final int SLOWEST_BYTES_PER_MS = 16;

  /** Forktrail itself has answered, and said no. */
  static final class Refused extends IOException {
    private static final long serialVersionUID = 1L;
    final int status;

    Refused(Problem problem) {
      super(problem.detail() + " (" + problem.status() + ")");
      status = problem.status();
    }

    boolean isForTheToken() {
      return status == 401 || status == 403;
    }
  }

  private final AgentOptions options;
  private final HttpClient client;

  ServerLink(AgentOptions options) {
    this.options = options;
    var builder = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1);
    options.trust.ifPresent(builder::sslContext);
    client = builder.connectTimeout(PATIENCE).build();
  }

  String site() throws IOException, InterruptedException {
    return send(request("/edge"), 0, EdgeSiteResource.OwnSite.class).site();
  }

  Orders checkIn(String site, byte[] json) throws IOException, InterruptedException {
    return post(site, "check-ins", "application/json", json, Orders.class);
  }

  Delivery.Receipt deliver(String site, Delivery delivery)
      throws IOException, InterruptedException {
    return post(
        site, "deliveries", "application/octet-stream", delivery.toBytes(), Delivery.Receipt.class);
  }

  private <T> T post(String site, String route, String type, byte[] body, Class<T> answer)
      throws IOException, InterruptedException {
    return send(
        request("/sites/" + site + "/edge/" + route)
            .header("Content-Type", type)
            .POST(HttpRequest.BodyPublishers.ofByteArray(body)),
        body.length,
        answer);
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(options.server.resolve("/api/v1" + path))
        .header("Authorization", "Bearer " + options.token);
  }

  private <T> T send(HttpRequest.Builder request, int bytes, Class<T> type)
      throws IOException, InterruptedException {
    // The request's own timeout would not cover an answer that stops halfway.
    var call = client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString(UTF_8));
    try {
      long patienceMs = PATIENCE.toMillis() + bytes / SLOWEST_BYTES_PER_MS;
      return read(call.get(patienceMs, TimeUnit.MILLISECONDS), type);
    } catch (TimeoutException silent) {
      throw new IOException("it does not answer", silent);
    } catch (ExecutionException failed) {
      throw new IOException(explain(Objects.requireNonNullElse(failed.getCause(), failed)), failed);
    } finally {
      call.cancel(true);
    }
  }

  private static <T> T read(HttpResponse<String> answer, Class<T> type) throws IOException {
    try {
      if (answer.statusCode() != 200) {
        throw new Refused(Objects.requireNonNull(Json.read(answer.body(), Problem.class)));
      }
      return Objects.requireNonNull(Json.read(answer.body(), type));
    } catch (RuntimeException foreign) {
      throw new IOException(
          "the answer, with status " + answer.statusCode() + ", is not Forktrail's", foreign);
    }
  }

  private static String explain(Throwable failure) {
    if (failure instanceof SSLException) {
      return "TLS failed ("
          + failure.getMessage()
          + "); FORKTRAIL_TLS_CA names a site's own authority";
    }
    return failure instanceof ConnectException
        ? "it cannot be reached"
        : Objects.requireNonNullElse(failure.getMessage(), failure.getClass().getSimpleName());
  }
}
