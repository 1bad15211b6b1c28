package dev.forktrail.llrp;

import dev.forktrail.engine.site.Reader;
import dev.forktrail.llrp.ReaderStatus.Cause;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.concurrent.Future;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManager;
import org.jspecify.annotations.Nullable;

/** Puts TLS on a connection. Whoever dialled is the TLS client. */
final class Tls {
  private final @Nullable Path keystore;
  private final char[] password;

  Tls(@Nullable Path keystore, String password) {
    this.keystore = keystore;
    this.password = password.toCharArray();
  }

  Socket secure(Socket plain, Reader reader, int patienceMs, Vitals vitals) throws IOException {
    if (reader.dialsIn() && keystore == null) {
      throw new LlrpException(
          Cause.TLS,
          "a reader that dials with TLS needs our certificate; set FORKTRAIL_READER_KEYSTORE");
    }
    var trust = new PinnedTrust(reader.tlsFingerprint());
    // A context of its own resumes no session, so each connection shows its certificate.
    var secured =
        (SSLSocket)
            context(trust)
                .getSocketFactory()
                .createSocket(plain, reader.host(), plain.getPort(), true);
    secured.setUseClientMode(!reader.dialsIn());
    if (reader.tlsFingerprint() == null) {
      secured.setWantClientAuth(true);
    } else {
      secured.setNeedClientAuth(true);
    }
    Future<?> limit = Watchdog.closeAfter(patienceMs, plain);
    try {
      secured.startHandshake();
      return secured;
    } catch (IOException e) {
      throw new LlrpException(Cause.TLS, explain(e, trust, reader, limit.isDone()), e);
    } finally {
      limit.cancel(false);
      String seen = trust.seen();
      if (seen != null) {
        vitals.sawCertificate(seen);
      }
    }
  }

  private static String explain(IOException e, PinnedTrust trust, Reader reader, boolean late) {
    if (!trust.sawAnother()) {
      return "TLS failed ("
          + (late ? "no answer" : Toolkit.line(String.valueOf(e.getMessage())))
          + "); check that the reader uses TLS 1.2 or later on this port";
    }
    return "the reader's certificate has the SHA-256 fingerprint "
        + trust.seen()
        + (reader.tlsFingerprint() == null ? "" : ", which is not the pinned one")
        + "; if the reader's own settings show the same, enter it as tlsFingerprint";
  }

  private SSLContext context(PinnedTrust trust) throws LlrpException {
    try {
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(identity(), new TrustManager[] {trust}, null);
      return context;
    } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
      throw new LlrpException(Cause.TLS, "our keystore cannot be used (" + e.getMessage() + ")", e);
    }
  }

  private KeyManager[] identity() throws IOException, GeneralSecurityException {
    if (keystore == null) {
      return new KeyManager[0];
    }
    var keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    keys.init(KeyStore.getInstance(keystore.toFile(), password), password);
    return keys.getKeyManagers();
  }
}
