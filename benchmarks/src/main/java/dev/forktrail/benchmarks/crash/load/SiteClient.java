package dev.forktrail.benchmarks.crash.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Base64;

/** Calls one site as the admin, and sends each request again until it is answered. */
final class SiteClient {
  private static final long RETRY_MS = 300;

  final String site;
  private final URI address;
  private final String authorization;
  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  SiteClient(URI address, String site, String password) {
    this.address = address;
    this.site = site;
    authorization =
        "Basic " + Base64.getEncoder().encodeToString(("admin:" + password).getBytes(UTF_8));
  }

  JsonNode get(String path) throws IOException, InterruptedException {
    return send(request(path).build());
  }

  JsonNode write(String method, String path, Object body) throws IOException, InterruptedException {
    String json = Exchange.JSON.writeValueAsString(body);
    return send(
        request(path)
            .header("Content-Type", "application/json")
            .method(method, HttpRequest.BodyPublishers.ofString(json))
            .build());
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(address.resolve(Exchange.SITES + site + path))
        .header("Authorization", authorization);
  }

  /** A refusal is in the ledger, where the verifier finds it. */
  private JsonNode send(HttpRequest request) throws IOException, InterruptedException {
    while (true) {
      try {
        HttpResponse<String> answer = client.send(request, HttpResponse.BodyHandlers.ofString());
        if (!Exchange.asksForRetry(answer.statusCode())) {
          return Exchange.JSON.readTree(answer.body());
        }
      } catch (IOException cutOff) {
        // As after any failure that may pass.
      }
      Thread.sleep(RETRY_MS);
    }
  }
}
