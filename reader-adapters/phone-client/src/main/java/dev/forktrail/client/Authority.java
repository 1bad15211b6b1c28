package dev.forktrail.client;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.MessageDigest;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.Base64;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;

/** A site's own certificate authority, which the enrolment link vouches for by its fingerprint. */
final class Authority {
  private Authority() {}

  /** The PEM of the one certificate with this fingerprint, whatever else the server offers. */
  static String fetch(String server, String sha256Hex) throws IOException, EnrolmentException {
    try {
      SSLSocketFactory unverified = sockets(new TrustManager[] {new AnyServer()});
      Reply reply = new Http(server, unverified, null).send("/enrolments/authority", null);
      if (!reply.isOk()) {
        throw new IOException("It gave no certificate authority: " + reply.detail());
      }
      for (Certificate offered :
          CertificateFactory.getInstance("X.509")
              .generateCertificates(new ByteArrayInputStream(reply.body))) {
        byte[] digest = MessageDigest.getInstance("SHA-256").digest(offered.getEncoded());
        if (new BigInteger(1, digest).equals(new BigInteger(sha256Hex, 16))) {
          return "-----BEGIN CERTIFICATE-----\n"
              + Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(offered.getEncoded())
              + "\n-----END CERTIFICATE-----\n";
        }
      }
    } catch (GeneralSecurityException e) {
      throw new IOException("Its certificate authority is unreadable", e);
    }
    throw new EnrolmentException(
        "The certificate authority of " + server + " is not the one that the link names");
  }

  /** Sockets that trust this authority alone; null, for the system's, without one. */
  static @Nullable SSLSocketFactory trusting(@Nullable String pem) throws IOException {
    if (pem == null) {
      return null;
    }
    try {
      KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
      store.load(null, null);
      store.setCertificateEntry(
          "site",
          CertificateFactory.getInstance("X.509")
              .generateCertificate(new ByteArrayInputStream(pem.getBytes(StandardCharsets.UTF_8))));
      TrustManagerFactory trust =
          TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      trust.init(store);
      return sockets(trust.getTrustManagers());
    } catch (GeneralSecurityException e) {
      throw new IOException("The site's certificate authority is unreadable", e);
    }
  }

  private static SSLSocketFactory sockets(TrustManager[] trust) throws GeneralSecurityException {
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(null, trust, null);
    return context.getSocketFactory();
  }

  /** Only for fetching the authority: that request holds no secret, and its answer is checked. */
  private static final class AnyServer implements X509TrustManager {
    @Override
    public void checkServerTrusted(X509Certificate[] chain, String authType) {}

    @Override
    public void checkClientTrusted(X509Certificate[] chain, String authType)
        throws CertificateException {
      throw new CertificateException("The phone serves nobody");
    }

    @Override
    public X509Certificate[] getAcceptedIssuers() {
      return new X509Certificate[0];
    }
  }
}
