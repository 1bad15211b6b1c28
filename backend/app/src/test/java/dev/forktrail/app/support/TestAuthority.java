package dev.forktrail.app.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;

/** A new certificate authority, and a certificate of it for 127.0.0.1, as PEM files. */
public record TestAuthority(Path authority, Path authorityKey, Path certificate, Path key) {
  private static final String PASSWORD = "only-for-tests";

  public static TestAuthority in(Path folder) throws Exception {
    Path file = folder.resolve("keys.p12");
    generate(file, "-alias ca -dname CN=Authority -ext bc:c");
    generate(file, "-alias own -dname CN=Server -signer ca -ext san=ip:127.0.0.1");
    var store = KeyStore.getInstance(file.toFile(), PASSWORD.toCharArray());
    return new TestAuthority(
        pem(folder.resolve("ca.pem"), "CERTIFICATE", store.getCertificate("ca").getEncoded()),
        pem(
            folder.resolve("ca.key"),
            "PRIVATE KEY",
            store.getKey("ca", PASSWORD.toCharArray()).getEncoded()),
        pem(folder.resolve("own, $1.pem"), "CERTIFICATE", store.getCertificate("own").getEncoded()),
        pem(
            folder.resolve("own.key"),
            "PRIVATE KEY",
            store.getKey("own", PASSWORD.toCharArray()).getEncoded()));
  }

  /** The variables that make a server use it. */
  public Map<String, String> environment() {
    return Map.of(
        "FORKTRAIL_TLS_CERT", certificate.toString(),
        "FORKTRAIL_TLS_KEY", key.toString(),
        "FORKTRAIL_TLS_CA", authority.toString());
  }

  private static void generate(Path store, String options) throws Exception {
    var command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-keystore",
                store.toString()));
    command.addAll(
        List.of(
            ("-J-XX:TieredStopAtLevel=1 -genkeypair -keyalg EC -startdate -1d -storepass "
                    + PASSWORD
                    + " "
                    + options)
                .split(" ")));
    Process keytool = new ProcessBuilder(command).redirectErrorStream(true).start();
    String said =
        new String(
            keytool.getInputStream().readAllBytes(), java.nio.charset.StandardCharsets.UTF_8);
    assertThat(keytool.waitFor()).as(said).isZero();
  }

  /** With line ends as Windows saves them. */
  private static Path pem(Path file, String kind, byte[] der) throws IOException {
    String body = Base64.getMimeEncoder().encodeToString(der);
    return Files.writeString(
        file, "-----BEGIN " + kind + "-----\r\n" + body + "\r\n-----END " + kind + "-----\r\n");
  }
}
