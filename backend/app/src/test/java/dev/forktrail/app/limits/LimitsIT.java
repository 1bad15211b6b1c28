package dev.forktrail.app.limits;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.app.commission.EditorPage;
import dev.forktrail.app.support.ServerProcess;
import dev.forktrail.app.support.SmallSite;
import io.restassured.path.json.JsonPath;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tries the limits on a server of 256 MB, which ends at once if its memory runs out. */
class LimitsIT {
  private static final int ROWS = Integer.getInteger("forktrail.importRows", 2_000);
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final String ADMIN =
      "Basic "
          + Base64.getEncoder()
              .encodeToString(("admin:" + ServerProcess.ADMIN_PASSWORD).getBytes(UTF_8));
  private static ServerProcess server;
  private static SmallSite site;

  @BeforeAll
  static void start(@TempDir Path data) {
    var settings =
        Map.of(
            "JAVA_TOOL_OPTIONS",
            "-Xmx256m -XX:+ExitOnOutOfMemoryError",
            "FORKTRAIL_RATE_CALLER",
            "240");
    server = new ServerProcess("serve", data.resolve("data"), settings).start();
    site = SmallSite.on(server);
  }

  @AfterAll
  static void stop() {
    String log = server.log();
    boolean survived = server.isAlive();
    server.close();
    assertThat(survived).as(log).isTrue();
    assertThat(log).doesNotContain("ERROR");
  }

  private static HttpRequest.Builder request(String route, HttpRequest.BodyPublisher body) {
    String[] parts = route.replace("~", site.path()).split(" ", 2);
    return HttpRequest.newBuilder(server.baseUri().resolve(parts[1]))
        .timeout(Duration.ofMinutes(4))
        .method(parts[0], body)
        .header("Content-Type", route.endsWith("plan-images") ? "image/png" : "application/json")
        .header("Authorization", ADMIN);
  }

  private static HttpRequest.Builder sized(String route, byte[] body) {
    return request(route, BodyPublishers.ofByteArray(body));
  }

  private static HttpRequest.Builder chunked(String route, byte[] body) {
    return request(route, BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)));
  }

  private static CompletableFuture<HttpResponse<String>> send(HttpRequest.Builder request) {
    return CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString());
  }

  private static HttpResponse<String> expect(
      HttpRequest.Builder request, int status, String words) {
    HttpResponse<String> answer = send(request).join();
    assertThat(answer.statusCode()).as(answer.uri() + answer.body()).isEqualTo(status);
    assertThat(answer.body()).contains(words);
    return answer;
  }

  @Test
  void aStatedLengthIsRefusedBeforeAnyOfTheBodyIsSent() throws IOException {
    Map<String, Integer> kibibytes =
        Map.of(
            "/api/v1/enrolments",
            16,
            "/j_security_check",
            16,
            "~/webhooks",
            128,
            "/",
            1 << 10,
            "~/forklifts/FL1/batches",
            2 << 10,
            "~/pallets",
            8 << 10,
            "~/plan-images",
            20 << 10,
            "/site-editor-requests/picture",
            20 << 10,
            "~/imports/pallets",
            32 << 10,
            "/VAADIN/dynamic/resource/1/x/upload",
            32 << 10);
    for (var limit : kibibytes.entrySet()) {
      try (var socket = new Socket(InetAddress.getLoopbackAddress(), server.baseUri().getPort())) {
        socket.setSoTimeout(60_000);
        String head = "POST %s HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Length: %d\r\n\r\n";
        socket
            .getOutputStream()
            .write(
                head.formatted(
                        limit.getKey().replace("~", site.path()), limit.getValue() * 1024 + 1)
                    .getBytes(UTF_8));
        var answer = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
        assertThat(answer.readLine()).as(limit.getKey()).contains("413");
      }
    }
    expect(sized("POST ~/webhooks", Bodies.spaces(3 << 20)), 413, "at most 128 KiB");
    expect(
        sized("POST ~/webhooks", Bodies.spaces(9)).header("Content-Encoding", "gzip"),
        415,
        "uncompressed");
  }

  @Test
  void aChunkedBodyIsTakenUpToItsLimitAndNoFurther() {
    String phone = "Bearer " + site.phoneToken("FL1");
    String batches = "POST ~/forklifts/FL1/batches";
    expect(
        chunked(batches, SmallSite.upload(0, 5, 5).getBytes(UTF_8))
            .setHeader("Authorization", phone),
        200,
        "sequence");
    byte[] large = Bodies.spaces(3 << 20);
    expect(chunked(batches, large).setHeader("Authorization", phone), 413, "2 MiB");
    expect(chunked("POST /api/v1/enrolments", large), 413, "16 KiB");
    expect(chunked("POST ~/webhooks", large).header("Idempotency-Key", "k"), 413, "128 KiB");
    expect(chunked("POST ~/plan-images", Bodies.spaces(21 << 20)), 413, "20 MiB");
    expect(chunked("POST ~/imports/pallets", Bodies.spaces(33 << 20)), 413, "32 MiB");
    expect(chunked("POST /j_security_check", Bodies.spaces(9)), 411, "Content-Length");
  }

  @Test
  void manyLargeBodiesAtOnceTakeTurns() {
    byte[] noPicture = Bodies.spaces(19 << 20);
    List<CompletableFuture<HttpResponse<String>>> answers =
        Stream.generate(() -> send(sized("POST ~/plan-images", noPicture))).limit(16).toList();
    assertThat(answers.stream().map(answer -> answer.join().statusCode()))
        .contains(422)
        .isSubsetOf(422, 503);
  }

  @Test
  void bodiesJustWithinTheirLimitsFitTheHeap() {
    byte[] picture = Arrays.copyOf(EditorPage.blankPlan(4, 3), 20 << 20);
    String image =
        JsonPath.from(expect(sized("POST ~/plan-images", picture), 200, "image/png").body())
            .get("image");
    assertThat(site.admin().get("/plan-images/" + image).asByteArray().length)
        .isEqualTo(picture.length);
    expect(sized("POST ~/imports/pallets", Bodies.spaces(32 << 20)), 422, "empty");
  }

  @Test
  void jsonThatIsTooDeepLongOrManyIsRefused() {
    Map.of(
            "{\"x\": " + "[".repeat(50_000), "nested more than 32",
            "{\"name\": \"" + "a".repeat(5_000_000) + "\"}", "4000000 characters",
            "{\"x\": [" + "0,".repeat(3_000_000), "2500000 names")
        .forEach((json, words) -> expect(sized("PUT ~", json.getBytes(UTF_8)), 413, words));
  }

  @Test
  void whatUnpacksToTooMuchIsRefused() throws IOException {
    expect(
        sized("PUT ~/file", Bodies.zip("site.json", "{", " ", 90, "}")), 422, "more than 32 MiB");
    expect(sized("PUT ~/file", Bodies.zip("other", "", " ", 100, "")), 422, "96 MiB");
    String imports = "POST ~/imports/pallets";
    String sheet = "xl/worksheets/sheet1.xml";
    expect(sized(imports, Bodies.zip(sheet, "", " ", 130, "")), 422, "128 MiB");
    expect(sized(imports, Bodies.zip("xl/sharedStrings.xml", "", "<si/>", 30, "")), 422, "24 MiB");
    expect(sized(imports, Bodies.zip(sheet, "<row><c>", "a", 60, "</c></row>")), 422, "million");
    expect(
        sized(imports, Bodies.zip(sheet, "<row><c r='ZZZZZZ1'/>", " ", 0, "</row>")),
        422,
        "columns");
    expect(sized("POST ~/plan-images", EditorPage.blankPlan(16_001, 1)), 422, "16,000 pixels");
  }

  @Test
  void rowsAreReadUpToTheLimitAndNoFurther() {
    expect(sized("POST ~/imports/pallets", Bodies.pallets(100_001)), 422, "more than 100000 rows");
    expect(sized("POST ~/imports/pallets", Bodies.pallets(ROWS)), 200, "\"created\":" + ROWS);
  }

  @Test
  void aTokenPastItsRateIsToldWhenToComeBackAndHoldsUpNobodyElse() {
    String token = "Bearer " + site.integrationToken();
    HttpResponse<String> answer;
    int sent = 0;
    do {
      answer =
          send(request("GET ~", BodyPublishers.noBody()).setHeader("Authorization", token)).join();
    } while (answer.statusCode() == 200 && ++sent < 5_000);
    assertThat(sent).isGreaterThanOrEqualTo(240);
    assertThat(answer.statusCode()).isEqualTo(429);
    assertThat(answer.headers().firstValue("Retry-After")).hasValue("1");
    site.bearing(site.integrationToken()).get().then().statusCode(200);
    assertThat(server.admin().get("/q/metrics").asString())
        .containsPattern("forktrail_refusals_total\\{reason=\"rate\",?} 1\\.0");
  }

  @Test
  void aPictureThatAlsoHoldsAPageIsServedAsAPictureOnly() {
    byte[] script =
        "<svg xmlns='http://www.w3.org/2000/svg'><script>alert(1)</script></svg>".getBytes(UTF_8);
    expect(sized("POST ~/plan-images", script), 422, "PNG or JPEG");
    byte[] png = EditorPage.blankPlan(4, 3);
    byte[] both = ByteBuffer.allocate(png.length + script.length).put(png).put(script).array();
    String image =
        site.admin().contentType("image/svg+xml").body(both).post("/plan-images").path("image");
    site.admin()
        .get("/plan-images/" + image)
        .then()
        .contentType("image/png")
        .header("X-Content-Type-Options", "nosniff");
  }
}
