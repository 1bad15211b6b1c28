package dev.forktrail.app.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.forktrail.app.failure.StartFailure;
import dev.forktrail.app.support.TestAuthority;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReachTest {
  @TempDir static Path folder;
  private static TestAuthority files;

  @BeforeAll
  static void makeCertificates() throws Exception {
    files = TestAuthority.in(folder);
  }

  private static Reach with(String variable, Object value) {
    var environment = new HashMap<>(files.environment());
    environment.put(variable, value.toString());
    return Reach.of(environment);
  }

  private static void assertRefused(String variable, Object value, String cause) {
    assertThatThrownBy(() -> with(variable, value))
        .isInstanceOf(StartFailure.class)
        .hasMessageContainingAll(variable, cause);
  }

  private static Path file(String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "given", ".pem"), text);
  }

  @Test
  void eachFaultNamesItsVariableAndCause() throws IOException {
    assertRefused("FORKTRAIL_TLS_KEY", "", "is not set");
    assertRefused("FORKTRAIL_TLS_CERT", folder.resolve("absent"), "no such file");
    assertRefused("FORKTRAIL_TLS_CERT", files.key(), "no PEM certificate");
    assertRefused(
        "FORKTRAIL_TLS_CERT",
        file("-----BEGIN CERTIFICATE-----\nAAAA\n-----END CERTIFICATE-----"),
        "damaged");
    assertRefused("FORKTRAIL_TLS_KEY", files.certificate(), "no RSA or EC private key");
    assertRefused("FORKTRAIL_TLS_KEY", files.authorityKey(), "is not the key");
    assertRefused("FORKTRAIL_TLS_KEY", file("-----BEGIN ENCRYPTED PRIVATE KEY-----"), "passphrase");
    assertRefused("FORKTRAIL_TLS_KEY", Files.readString(files.key()), "not its text");
    assertRefused(
        "FORKTRAIL_TLS_CA", file(Files.readString(files.authority()).repeat(2)), "only the root");
    assertRefused("FORKTRAIL_APK", folder, "not a file");
  }

  @Test
  void anAuthorityMustHaveSignedOurCertificateUnlessAProxyIsInFront() {
    var environment =
        new HashMap<>(
            Map.of(
                "FORKTRAIL_TLS_CERT", files.authority().toString(),
                "FORKTRAIL_TLS_KEY", files.authorityKey().toString(),
                "FORKTRAIL_TLS_CA", files.certificate().toString()));
    assertThatThrownBy(() -> Reach.of(environment)).hasMessageContaining("did not sign");
    environment.put("FORKTRAIL_PUBLIC_URL", "HTTPS://forktrail.example.com:8443/");
    assertThat(Reach.of(environment).settings())
        .containsEntry("forktrail.public-url", "https://forktrail.example.com:8443");
  }

  @Test
  void onlyTheCertificateIsTakenFromAnAuthoritysFileThatAlsoHoldsItsKey() throws IOException {
    Path both =
        file(
            "\uFEFFBag Attributes\n"
                + Files.readString(files.authorityKey())
                + Files.readString(files.authority()));
    assertThat(with("FORKTRAIL_TLS_CA", both).settings())
        .isEqualTo(Reach.of(files.environment()).settings());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "example.com",
        "ftp://example.com",
        "https://example.com/forktrail",
        "https://a:b@example.com",
        "https://example.com?a",
        "https://",
        "https://example.com:99999"
      })
  void aPublicAddressIsASchemeAHostAndAPort(String address) {
    assertRefused("FORKTRAIL_PUBLIC_URL", address, "must look like");
  }
}
