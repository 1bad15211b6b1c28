package dev.forktrail.llrp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.forktrail.engine.site.Reader;
import dev.forktrail.llrp.ReaderStatus.Cause;
import dev.forktrail.simulator.reader.Fault;
import dev.forktrail.simulator.reader.Make;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Who dials, and TLS. One self-signed certificate serves both ends. */
class DiallingTest {
  private static final String PASSWORD = "test-password";
  private static Path keystore;
  private static KeyStore keys;
  private static String fingerprint;

  private final Rig rig = new Rig();

  @BeforeAll
  static void makeCertificate(@TempDir Path folder) throws Exception {
    keystore = folder.resolve("keys.p12");
    String keytool = Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
    Process made =
        new ProcessBuilder(
                keytool,
                "-genkeypair",
                "-keyalg",
                "EC",
                "-dname",
                "CN=reader",
                "-storepass",
                PASSWORD,
                "-keystore",
                keystore.toString())
            .start();
    assertThat(made.waitFor()).isZero();
    keys = KeyStore.getInstance(keystore.toFile(), PASSWORD.toCharArray());
    byte[] digest =
        MessageDigest.getInstance("SHA-256").digest(keys.getCertificate("mykey").getEncoded());
    fingerprint = HexFormat.ofDelimiter(":").withUpperCase().formatHex(digest);
  }

  @AfterEach
  void stop() {
    rig.close();
  }

  private void useTls(boolean showsCertificate) throws Exception {
    var own = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    own.init(keys, PASSWORD.toCharArray());
    var trusted = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    trusted.init(keys);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(
        showsCertificate ? own.getKeyManagers() : new KeyManager[0],
        trusted.getTrustManagers(),
        null);
    rig.reader.setTls(context);
    rig.network = new ReaderNetwork(Rig.LOOPBACK, keystore, PASSWORD);
  }

  /** Returns the port that it dials. */
  private int dialIn() throws IOException {
    int port = Rig.freePort();
    rig.reader.dial(InetAddress.getLoopbackAddress(), port);
    return port;
  }

  private static Reader caller(String host, int port) {
    return new Reader(host, host, port, null, false, true, false, null);
  }

  private static Reader secure(int port, boolean dialsIn, String pin) {
    return new Reader("R1", Rig.LOOPBACK, port, null, false, dialsIn, true, pin);
  }

  private static boolean canBind(String host, int port) {
    try (var socket = new ServerSocket(port, 1, InetAddress.getByName(host))) {
      return socket.isBound();
    } catch (IOException e) {
      return false;
    }
  }

  @Test
  void aReaderThatDialsIsServedAgainAfterARebootAndThePortClosesWithItsClient() throws IOException {
    int port = dialIn();
    rig.start(caller(Rig.LOOPBACK, port));
    rig.awaitRunning();
    rig.roundTrip();
    rig.reader.play(Fault.REBOOT);
    rig.await(() -> rig.streams() == 2);
    assertThat(rig.roundTrip().epc()).isEqualTo(Wire.EPC);
    assertThat(canBind(Rig.LOOPBACK, port)).isFalse();
    rig.reader.close();
    rig.client.close();
    rig.await(() -> canBind(Rig.LOOPBACK, port));
  }

  @Test
  void readersOnOnePortAreToldApartByTheirAddress() throws IOException {
    assumeTrue(canBind("127.0.0.2", 0), "This system has one loopback address only");
    int port = dialIn();
    try (var second = new Rig()) {
      second.network = rig.network;
      second.reader.setMake(Make.ZEBRA);
      second.reader.dial(InetAddress.getByName("127.0.0.2"), port);
      rig.start(caller(Rig.LOOPBACK, port));
      second.start(caller("127.0.0.2", port));
      assertThat(rig.awaitRunning().facts().make()).isEqualTo("Impinj");
      assertThat(second.awaitRunning().facts().make()).isEqualTo("Zebra");
    }
    rig.reader.play(Fault.REBOOT);
    rig.awaitRunning();
  }

  @Test
  void aStrangerIsRefusedAndNamed() throws IOException {
    rig.timing = new Timing(200, 20, 100, 120_000);
    rig.start(caller("127.0.0.2", dialIn()));
    ReaderStatus status = rig.awaitDetail("a call from 127.0.0.1 was refused");
    assertThat(status.cause()).isEqualTo(Cause.WAITING_FOR_READER_TO_DIAL);
    assertThat(status.facts()).isNull();
  }

  @Test
  void aPortThatIsTakenIsNamed() {
    rig.start(caller(Rig.LOOPBACK, rig.reader.port()));
    assertThat(rig.awaitCause(Cause.CANNOT_LISTEN).detail()).contains("port " + rig.reader.port());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void onlyThePinnedCertificateIsTrustedAndTheSeenOneIsShown(boolean dialsIn) throws Exception {
    useTls(true);
    int port = dialsIn ? dialIn() : rig.reader.port();
    for (String pin : Arrays.asList(null, "00".repeat(32))) {
      rig.start(secure(port, dialsIn, pin));
      ReaderStatus status = rig.awaitDetail(fingerprint);
      assertThat(status.cause()).isEqualTo(Cause.TLS);
      assertThat(status.seenFingerprint()).isEqualTo(fingerprint);
      assertThat(status.facts()).isNull();
    }
    rig.start(secure(port, dialsIn, fingerprint.replace(":", "").toLowerCase(Locale.ROOT)));
    rig.awaitRunning();
    assertThat(rig.roundTrip().epc()).isEqualTo(Wire.EPC);
  }

  @Test
  void aCallerWithoutACertificateIsTakenOnlyWhileNoneIsPinned() throws Exception {
    useTls(false);
    int port = dialIn();
    rig.start(secure(port, true, fingerprint));
    assertThat(rig.awaitCause(Cause.TLS).facts()).isNull();
    rig.start(secure(port, true, null));
    assertThat(rig.awaitRunning().seenFingerprint()).isNull();
  }

  @Test
  void tlsAtOneEndOnlyIsNamed() throws Exception {
    rig.start(secure(rig.reader.port(), false, fingerprint));
    assertThat(rig.awaitCause(Cause.TLS).detail()).contains("check that the reader uses TLS");
    rig.client.close();
    useTls(true);
    rig.start(caller(Rig.LOOPBACK, dialIn()));
    assertThat(rig.awaitCause(Cause.TLS).detail()).contains("the data is TLS");
  }

  @Test
  void aMissingOrLockedKeystoreIsNamed() throws IOException {
    int port = dialIn();
    rig.start(secure(port, true, null));
    rig.awaitDetail("set FORKTRAIL_READER_KEYSTORE");
    rig.network = new ReaderNetwork(Rig.LOOPBACK, keystore, "wrong");
    rig.start(secure(port, true, null));
    assertThat(rig.awaitDetail("our keystore cannot be used").detail()).contains("password");
  }
}
