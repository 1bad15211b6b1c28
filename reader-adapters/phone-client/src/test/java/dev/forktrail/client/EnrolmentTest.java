package dev.forktrail.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.forktrail.client.DriverView.Connection;
import dev.forktrail.client.MockServer.Request;
import java.io.File;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EnrolmentTest {
  private static final String PASSWORD = "test-keys";
  @TempDir static File folder;
  private static KeyStore keys;

  @BeforeAll
  static void makeCertificates() throws Exception {
    keytool("authority", "-ext", "bc:c");
    keytool("server", "-signer", "authority", "-ext", "san=ip:127.0.0.1");
    keytool("stranger", "-ext", "san=ip:127.0.0.1");
    keys = KeyStore.getInstance(new File(folder, "keys.p12"), PASSWORD.toCharArray());
  }

  @Test
  void aSavedEnrolmentUploadsOverHttpsWithTheSitesAuthority() throws Exception {
    try (MockServer server = https("server")) {
      File file = new File(folder, "enrolment.json");
      assertThat(Enrolment.load(file)).isNull();
      enrol("https://127.0.0.1:" + server.port(), "authority").save(file);
      try (Session session = new Session(folder, Enrolment.load(file), "Test", new TestClocks())) {
        session.step();
        assertThat(session.view().connection).isEqualTo(Connection.ONLINE);
      }
      assertThat(server.requests.get(0)).isEqualTo(new Request("authority", null, null));
      assertThat(server.requests.get(1).body())
          .hasToString("{\"code\":\"c0de\",\"model\":\"Test\"}");
      assertThat(server.requests.get(2).authorization()).isEqualTo("Bearer secret");
    }
  }

  @Test
  void theCodeIsKeptFromAServerThatTheLinkDoesNotVouchFor() throws Exception {
    try (MockServer real = https("server");
        MockServer other = https("stranger")) {
      assertThatThrownBy(() -> enrol("https://127.0.0.1:" + real.port(), "stranger"))
          .hasMessageContaining("not the one that the link names");
      assertThatThrownBy(() -> enrol("https://127.0.0.1:" + real.port(), null))
          .hasMessageContaining("is not trusted");
      assertThatThrownBy(() -> enrol("https://localhost:" + real.port(), "authority"))
          .hasMessageMatching("(?s).*(hostname|name matching).*");
      assertThatThrownBy(() -> enrol("https://127.0.0.1:" + other.port(), "authority"))
          .hasMessageContaining("is not trusted");
      assertThat(real.bodies("enrolments")).isEmpty();
      assertThat(other.bodies("enrolments")).isEmpty();
    }
  }

  @Test
  void aUsedCodeAndAPortalsPageAreExplained() throws Exception {
    try (MockServer server = new MockServer(null)) {
      server.answer("enrolments", 410, "{}");
      assertThatThrownBy(() -> enrol("http://127.0.0.1:" + server.port(), null))
          .hasMessageContaining("used or has expired");
      server.answer("enrolments", 200, "<html>Welcome</html>");
      assertThatThrownBy(() -> enrol("http://127.0.0.1:" + server.port(), null))
          .hasMessageContaining("Expected a JSON object");
    }
  }

  @Test
  void plainHttpBeyondLoopbackNeedsConsent() throws Exception {
    assertThat(link("http://127.0.0.1.example:8080", null).needsPlainHttpConsent).isTrue();
    assertThat(link("https://wms.example", null).needsPlainHttpConsent).isFalse();
    assertThat(link("http://localhost:8080", null).needsPlainHttpConsent).isFalse();
    try (MockServer server = new MockServer(null)) {
      // This spelling reaches the mock, but is not one of those taken for loopback.
      EnrolmentLink link = link("http://[::ffff:127.0.0.1]:" + server.port(), null);
      assertThatThrownBy(() -> Enroller.enrol(link, "Test", false))
          .hasMessageContaining("not encrypted");
      assertThat(server.requests).isEmpty();
      assertThat(Enroller.enrol(link, "Test", true).forklift).isEqualTo("FL1");
    }
  }

  @Test
  void aLinkSurvivesBeingMailed() throws Exception {
    EnrolmentLink link =
        EnrolmentLink.parse(
            " Forktrail://enrol/?server=https%3A%2F%2Fa.exam\r\nple%2F&amp;code=x\n");
    assertThat(link.server).isEqualTo("https://a.example");
    assertThat(link.code).isEqualTo("x");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "https://a.example",
        "forktrail://enrol?server=https://a.example",
        "forktrail://enrol?code=x&server=file:///a",
        "forktrail://enrol?code=x&server=https://user@a.example",
        "forktrail://enrol?code=x&server=https://a.example:99999",
        "forktrail://enrol?code=%z&server=https://a.example",
        "forktrail://enrol?code=x&server=https://a.example&ca=12"
      })
  void aDamagedLinkIsRefused(String text) {
    assertThatThrownBy(() -> EnrolmentLink.parse(text)).isInstanceOf(EnrolmentException.class);
  }

  private static Enrolment enrol(String server, String authority) throws Exception {
    return Enroller.enrol(link(server, authority), "Test", false);
  }

  private static EnrolmentLink link(String server, String authority) throws Exception {
    String link = "forktrail://enrol?code=c0de&server=" + server;
    if (authority != null) {
      byte[] der = keys.getCertificate(authority).getEncoded();
      link += "&ca=" + HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(der));
    }
    return EnrolmentLink.parse(link);
  }

  /** It uses this key, and offers the real authority. */
  private static MockServer https(String alias) throws Exception {
    char[] password = PASSWORD.toCharArray();
    KeyStore own = KeyStore.getInstance("PKCS12");
    own.load(null, null);
    own.setKeyEntry(alias, keys.getKey(alias, password), password, keys.getCertificateChain(alias));
    KeyManagerFactory managers = KeyManagerFactory.getInstance("PKIX");
    managers.init(own, password);
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(managers.getKeyManagers(), null, null);
    var server = new MockServer(tls);
    String der =
        Base64.getMimeEncoder().encodeToString(keys.getCertificate("authority").getEncoded());
    server.answer(
        "authority", 200, "-----BEGIN CERTIFICATE-----\n" + der + "\n-----END CERTIFICATE-----\n");
    return server;
  }

  private static void keytool(String alias, String... options) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
    command.addAll(List.of("-genkeypair", "-keyalg", "EC", "-startdate", "-1d", "-alias", alias));
    command.addAll(List.of("-dname", "CN=" + alias, "-keystore", "keys.p12"));
    command.addAll(List.of("-storepass", PASSWORD));
    command.addAll(List.of(options));
    assertThat(new ProcessBuilder(command).directory(folder).start().waitFor()).isZero();
  }
}
