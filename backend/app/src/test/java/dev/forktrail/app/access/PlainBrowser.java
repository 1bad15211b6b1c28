package dev.forktrail.app.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.app.support.SharedServer;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A browser without scripts: it keeps cookies, follows no redirect, and sends any header. */
final class PlainBrowser {
  static final String PASSWORD = "a lông password";
  static final String COOKIE = "forktrail-session";

  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  final Map<String, String> cookies = new HashMap<>();
  private final Map<String, String> headers = new HashMap<>();

  /** The name of a new user with this role on all sites. */
  static String newUser(String role) {
    return newUser(role, "*");
  }

  static String newUser(String role, String site) {
    String name = role + "-" + UUID.randomUUID();
    SharedServer.get()
        .admin()
        .body(Map.of("role", role, "password", PASSWORD, "sites", List.of(site)))
        .put("/api/v1/users/" + name)
        .then()
        .statusCode(201);
    return name;
  }

  static PlainBrowser of(String user) {
    var browser = new PlainBrowser();
    assertThat(browser.signIn(user, PASSWORD)).isEqualTo("/");
    return browser;
  }

  static String location(HttpResponse<?> answer) {
    return answer
        .headers()
        .firstValue("Location")
        .orElse("none, with status " + answer.statusCode());
  }

  PlainBrowser with(String header, String value) {
    headers.put(header, value);
    return this;
  }

  PlainBrowser withBasic(String user, String password) {
    return with(
        "Authorization",
        "Basic " + Base64.getEncoder().encodeToString((user + ":" + password).getBytes(UTF_8)));
  }

  /** Returns where the form leads. */
  String signIn(String user, String password) {
    return location(
        post(
            "/j_security_check",
            "j_username=" + user + "&j_password=" + URLEncoder.encode(password, UTF_8)));
  }

  boolean isSignedIn() {
    int status = get("/password").statusCode();
    assertThat(status).isIn(200, 302);
    return status == 200;
  }

  HttpResponse<String> get(String address) {
    return send("GET", address, "text/plain", "");
  }

  HttpResponse<String> post(String address, String form) {
    return send("POST", address, "application/x-www-form-urlencoded", form);
  }

  /** Returns once the headers are there. */
  HttpResponse<Stream<String>> follow(String address) {
    HttpRequest request = request("GET", address, "text/plain", "");
    return CLIENT.sendAsync(request, HttpResponse.BodyHandlers.ofLines()).join();
  }

  private HttpRequest request(String method, String address, String type, String body) {
    var request =
        HttpRequest.newBuilder(SharedServer.get().baseUri().resolve(address))
            .timeout(Duration.ofMinutes(2))
            .method(method, HttpRequest.BodyPublishers.ofString(body))
            .header("Content-Type", type);
    headers.forEach(request::header);
    if (!cookies.isEmpty()) {
      request.header(
          "Cookie",
          cookies.entrySet().stream().map(Object::toString).collect(Collectors.joining("; ")));
    }
    return request.build();
  }

  HttpResponse<String> send(String method, String address, String type, String body) {
    var answer =
        CLIENT
            .sendAsync(request(method, address, type, body), HttpResponse.BodyHandlers.ofString())
            .join();
    for (String line : answer.headers().allValues("Set-Cookie")) {
      String[] cookie = line.split(";", 2)[0].split("=", 2);
      cookies.compute(cookie[0], (name, old) -> cookie[1].isEmpty() ? null : cookie[1]);
    }
    return answer;
  }

  /** Opens a view as Vaadin's client does, and returns the changes that draw it. */
  String openView(String route, String query) {
    String start =
        get("/?v-r=init&location=" + route + "&query=" + URLEncoder.encode(query, UTF_8)).body();
    String navigation =
        """
        {"csrfToken": "%s", "syncId": 0, "clientId": 0, "rpc": [{"type": "event", "node": 1,
         "event": "ui-navigate", "data": {"route": "%s", "query": "%s", "appShellTitle": "",
         "historyState": {"idx": 0}, "trigger": ""}}]}"""
            .formatted(find("\"Vaadin-Security-Key\" *: *\"([^\"]+)", start), route, query);
    return send(
            "POST",
            "/?v-r=uidl&v-uiId=" + find("\"v-uiId\" *: *(\\d+)", start),
            "application/json",
            navigation)
        .body();
  }

  static String find(String regex, String text) {
    Matcher found = Pattern.compile(regex).matcher(text);
    assertThat(found.find()).as("%s in %s", regex, text).isTrue();
    return found.group(1);
  }
}
