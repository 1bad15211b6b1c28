package dev.forktrail.benchmarks.cluster;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The servers that say they are ready, as a load balancer's health check finds them. */
final class Rotation implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(3);

  private final TrialCluster cluster;
  private final Set<URI> ready = ConcurrentHashMap.newKeySet();
  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

  Rotation(TrialCluster cluster) {
    this.cluster = cluster;
    ready.add(cluster.single.address);
    var unused = timer.scheduleWithFixedDelay(this::check, 1, 1, TimeUnit.SECONDS);
  }

  /** With none ready, requests go to the first machine and fail there. */
  List<URI> servers() {
    List<URI> now = List.copyOf(ready);
    return now.isEmpty() ? List.of(cluster.single.address) : now;
  }

  private void check() {
    Stream.concat(Stream.of(cluster.single), cluster.servers.stream())
        .map(server -> server.address)
        .forEach(this::check);
  }

  private void check(URI server) {
    var unused =
        client
            .sendAsync(
                HttpRequest.newBuilder(server.resolve("/q/health/ready")).timeout(PATIENCE).build(),
                HttpResponse.BodyHandlers.discarding())
            .handle(
                (answer, failure) ->
                    (failure == null && answer.statusCode() == 200)
                        ? ready.add(server)
                        : ready.remove(server));
  }

  @Override
  public void close() {
    timer.shutdownNow();
  }
}
