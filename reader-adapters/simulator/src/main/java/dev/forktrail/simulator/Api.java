package dev.forktrail.simulator;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.Base64;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/** The server's REST routes for one site. Paths are relative to the site's own. */
final class Api {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int LONGEST_DETAIL = 200;

  private final SimulationOptions options;
  private final HttpClient client;
  private final String siteUrl;
  private final String signIn;

  Api(SimulationOptions options, Executor executor) {
    this.options = options;
    client =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(5))
            .executor(executor)
            .build();
    siteUrl =
        options.server().toString().replaceFirst("/+$", "")
            + "/api/v1/sites/"
            + encode(options.site());
    byte[] credentials = (options.user() + ":" + options.password()).getBytes(UTF_8);
    signIn = "Basic " + Base64.getEncoder().encodeToString(credentials);
  }

  static String encode(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }

  CompletableFuture<HttpResponse<String>> upload(String forklift, String token, String batch) {
    String path = "/forklifts/" + forklift + "/batches";
    return client.sendAsync(
        request("POST", path, "Bearer " + token, batch), BodyHandlers.ofString());
  }

  /** Sends as the administrator, and gives any answer but a refused sign-in. */
  HttpResponse<String> send(String method, String path, String body) {
    HttpResponse<String> response;
    try {
      response = client.send(request(method, path, signIn, body), BodyHandlers.ofString());
    } catch (IOException e) {
      String cause = e instanceof ConnectException ? "no connection" : e.getMessage();
      throw new SimulationException(
          "Cannot reach the server at " + options.server() + ": " + cause + ".", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SimulationException("The simulation was stopped.", e);
    }
    if (response.statusCode() == 401) {
      throw new SimulationException(
          "The server refused the sign-in of " + options.user() + ": check the password.");
    }
    if (response.statusCode() == 403) {
      throw new SimulationException(
          "The user " + options.user() + " is not an admin of site " + options.site() + ".");
    }
    return response;
  }

  JsonNode call(String method, String path, String body) {
    return success(send(method, path, body));
  }

  static JsonNode success(HttpResponse<String> response) {
    String request = response.request().method() + " " + response.uri();
    if (response.statusCode() / 100 != 2) {
      throw new SimulationException(request + " got " + describe(response) + ".");
    }
    try {
      return JSON.readTree(response.body());
    } catch (JsonProcessingException e) {
      throw new SimulationException(request + " gave no JSON: is this a Forktrail server?", e);
    }
  }

  /** The status, with the problem's detail if there is one, on one line. */
  static String describe(HttpResponse<String> response) {
    String status = "HTTP " + response.statusCode();
    try {
      String detail =
          JSON.readTree(response.body()).path("detail").asText().replaceAll("\\s+", " ");
      String start = detail.substring(0, Math.min(detail.length(), LONGEST_DETAIL));
      return start.isEmpty() ? status : status + " (" + start + ")";
    } catch (JsonProcessingException e) {
      return status;
    }
  }

  private HttpRequest request(String method, String path, String authorization, String body) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(siteUrl + path))
            .timeout(Duration.ofSeconds(30))
            .header("Authorization", authorization)
            .method(method, HttpRequest.BodyPublishers.ofString(body));
    return (body.isEmpty() ? request : request.header("Content-Type", "application/json")).build();
  }
}
