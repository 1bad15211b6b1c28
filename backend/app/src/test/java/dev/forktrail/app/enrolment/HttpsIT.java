package dev.forktrail.app.enrolment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.forktrail.app.support.ServerProcess;
import dev.forktrail.app.support.SmallSite;
import dev.forktrail.app.support.TestAuthority;
import io.restassured.path.json.JsonPath;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.MessageDigest;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HttpsIT {
  private static final String ADMIN =
      "Basic "
          + Base64.getEncoder()
              .encodeToString(("admin:" + ServerProcess.ADMIN_PASSWORD).getBytes(UTF_8));

  private HttpClient client;

  @Test
  void withACertificateItServesOnlyTlsAndLinksNameTheAuthority(@TempDir Path folder)
      throws Exception {
    var files = TestAuthority.in(folder);
    Certificate authority = certificate(Files.readString(files.authority()));
    client = trusting(authority);
    var environment = new HashMap<>(files.environment());
    environment.put(
        "FORKTRAIL_APK",
        Files.writeString(folder.resolve("app.apk"), "app".repeat(100_000)).toString());
    try (var server = new ServerProcess("serve", folder.resolve("data"), environment).start()) {
      int port = server.baseUri().getPort();
      String base = "https://127.0.0.1:" + port;
      assertThat(server.log()).contains("is ready at " + base);
      assertThatThrownBy(() -> get(server.baseUri() + "/q/health/ready"))
          .isInstanceOf(IOException.class);
      assertThat(certificate(get(base + "/api/v1/enrolments/authority"))).isEqualTo(authority);
      assertThat(get(base + "/forktrail.apk")).isEqualTo("app".repeat(100_000));

      asAdmin("PUT", base + "/api/v1/sites/small", SmallSite.MODEL);
      JsonPath code =
          JsonPath.from(
              asAdmin("POST", base + "/api/v1/sites/small/forklifts/FL1/enrolment-codes", ""));
      assertThat(code.getString("link"))
          .isEqualTo(
              "forktrail://enrol?server=https%3A%2F%2F127.0.0.1%3A"
                  + port
                  + "&code="
                  + code.getString("code")
                  + "&ca="
                  + HexFormat.of()
                      .formatHex(
                          MessageDigest.getInstance("SHA-256").digest(authority.getEncoded())));
    }
  }

  private String get(String url) throws Exception {
    return send(HttpRequest.newBuilder(URI.create(url)));
  }

  private String asAdmin(String method, String url, String json) throws Exception {
    return send(
        HttpRequest.newBuilder(URI.create(url))
            .headers("Authorization", ADMIN, "Content-Type", "application/json")
            .method(method, HttpRequest.BodyPublishers.ofString(json)));
  }

  private String send(HttpRequest.Builder request) throws Exception {
    HttpResponse<String> answer =
        client.send(
            request.timeout(Duration.ofMinutes(1)).build(), HttpResponse.BodyHandlers.ofString());
    assertThat(answer.statusCode()).as(answer.body()).isBetween(200, 201);
    assertThat(answer.headers().firstValue("Strict-Transport-Security")).isPresent();
    return answer.body();
  }

  private static Certificate certificate(String pem) throws Exception {
    return CertificateFactory.getInstance("X.509")
        .generateCertificate(new ByteArrayInputStream(pem.getBytes(UTF_8)));
  }

  private static HttpClient trusting(Certificate authority) throws Exception {
    var store = KeyStore.getInstance(KeyStore.getDefaultType());
    store.load(null, null);
    store.setCertificateEntry("site", authority);
    var trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    trust.init(store);
    var tls = SSLContext.getInstance("TLS");
    tls.init(null, trust.getTrustManagers(), null);
    return HttpClient.newBuilder().sslContext(tls).build();
  }
}
