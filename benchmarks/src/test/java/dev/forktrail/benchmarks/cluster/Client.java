package dev.forktrail.benchmarks.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.forktrail.benchmarks.server.TrialServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Base64;
import java.util.concurrent.CompletableFuture;

/** Calls one server, and gives refusals back as they are. */
record Client(TrialServer server, String authorization) {
  static final ObjectMapper JSON = new ObjectMapper();
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  static Client admin(TrialServer server) {
    return new Client(
        server,
        "Basic "
            + Base64.getEncoder().encodeToString(("admin:" + server.password).getBytes(UTF_8)));
  }

  Client with(String token) {
    return new Client(server, "Bearer " + token);
  }

  /** A relative path lies under {@code /api/v1/sites/}. */
  HttpRequest.Builder request(String method, String path, Object body) {
    String json = body instanceof String text ? text : JSON.valueToTree(body).toString();
    return HttpRequest.newBuilder(server.address.resolve("/api/v1/sites/").resolve(path))
        .headers("Authorization", authorization, "Content-Type", "application/json")
        .method(method, HttpRequest.BodyPublishers.ofString(json));
  }

  static CompletableFuture<HttpResponse<String>> start(HttpRequest.Builder request) {
    return HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString());
  }

  CompletableFuture<HttpResponse<String>> start(String method, String path, Object body) {
    return start(request(method, path, body));
  }

  <T> T read(String path, HttpResponse.BodyHandler<T> handler) {
    HttpResponse<T> answer = HTTP.sendAsync(request("GET", path, "").build(), handler).join();
    assertThat(answer.statusCode()).as(path).isEqualTo(200);
    return answer.body();
  }

  JsonNode get(String path) {
    return send("GET", path, "");
  }

  JsonNode send(String method, String path, Object body) {
    HttpResponse<String> answer = start(method, path, body).join();
    assertThat(answer.statusCode()).as("%s %s: %s", method, path, answer.body()).isLessThan(300);
    try {
      return JSON.readTree(answer.body());
    } catch (IOException notJson) {
      throw new UncheckedIOException(notJson);
    }
  }
}
