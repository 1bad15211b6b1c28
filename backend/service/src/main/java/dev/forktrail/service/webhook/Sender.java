package dev.forktrail.service.webhook;

import com.fasterxml.jackson.annotation.JsonRawValue;
import dev.forktrail.service.api.Json;
import dev.forktrail.service.feed.FeedEvent;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.net.SocketAddress;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Posts signed events to one endpoint, over a connection that it shares with no other. */
final class Sender implements AutoCloseable {
  /** The feed's event, with its site and with the name that Standard Webhooks gives its time. */
  record Message(
      String id,
      String type,
      Instant time,
      Instant timestamp,
      String site,
      @JsonRawValue String data) {}

  private static final int CONNECT_MS = 5_000;
  private static final int ANSWER_S = 15;

  /** Below the 5 s after which common servers drop an idle connection. */
  private static final int KEEP_ALIVE_S = 2;

  private final HttpClient client;

  Sender(Vertx vertx) {
    client =
        vertx.createHttpClient(
            new HttpClientOptions()
                .setConnectTimeout(CONNECT_MS)
                .setKeepAliveTimeout(KEEP_ALIVE_S));
  }

  CompletableFuture<Outcome> send(Webhook hook, AllowList.Target target, FeedEvent event) {
    String body =
        Json.write(
            new Message(
                event.id(), event.type(), event.time(), event.time(), hook.site(), event.data()));
    String messageId = hook.id() + "_" + event.id();
    long nowS = Instant.now().getEpochSecond();
    RequestOptions options =
        postTo(target, hook.failedAttempts())
            .putHeader("Content-Type", "application/json")
            .putHeader("User-Agent", "Forktrail")
            .putHeader("webhook-id", messageId)
            .putHeader("webhook-timestamp", Long.toString(nowS))
            .putHeader(
                "webhook-signature", Signatures.header(hook.secrets(), messageId, nowS, body));
    var outcome = new CompletableFuture<Outcome>();
    client
        .request(options)
        .onSuccess(request -> exchange(request, body, outcome))
        .onFailure(failure -> outcome.complete(unreachable(failure)));
    return outcome.completeOnTimeout(
        Outcome.unanswered("No answer within " + ANSWER_S + " s"), ANSWER_S, TimeUnit.SECONDS);
  }

  /** Connects to the address that was checked; the name serves only TLS and the Host header. */
  private static RequestOptions postTo(AllowList.Target target, int failures) {
    var options = new RequestOptions().setAbsoluteURI(target.url().toString());
    if (!options.getURI().startsWith("/")) {
      options.setURI("/" + options.getURI());
    }
    InetAddress address = target.addresses().get(failures % target.addresses().size());
    return options
        .setServer(
            SocketAddress.inetSocketAddress(new InetSocketAddress(address, options.getPort())))
        .setMethod(HttpMethod.POST)
        .setFollowRedirects(false);
  }

  private static void exchange(
      HttpClientRequest request, String body, CompletableFuture<Outcome> outcome) {
    var unused =
        outcome.thenAccept(
            result -> {
              if (!result.succeeded()) {
                request.connection().close();
              }
            });
    request
        .send(body)
        .compose(
            answer ->
                answer
                    .end()
                    .map(Outcome.answered(answer.statusCode(), answer.getHeader("Retry-After"))))
        .onSuccess(outcome::complete)
        .onFailure(failure -> outcome.complete(unreachable(failure)));
  }

  private static Outcome unreachable(Throwable failure) {
    // Only the innermost message says why a certificate was refused.
    Throwable cause = failure.getCause();
    return cause != null
        ? unreachable(cause)
        : Outcome.unanswered(
            "No answer: " + Objects.requireNonNullElse(failure.getMessage(), failure.toString()));
  }

  @Override
  public void close() {
    client.close();
  }
}
