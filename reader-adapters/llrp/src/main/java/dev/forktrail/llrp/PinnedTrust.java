package dev.forktrail.llrp;

import java.net.Socket;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.HexFormat;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.X509ExtendedTrustManager;
import org.jspecify.annotations.Nullable;

/**
 * Trusts one certificate, by its SHA-256 fingerprint. Readers sign their own and keep poor time, so
 * issuer, name and dates say nothing.
 */
final class PinnedTrust extends X509ExtendedTrustManager {
  private final @Nullable String pinned;
  private @Nullable String seen;

  PinnedTrust(@Nullable String pinned) {
    this.pinned = pinned == null ? null : digits(pinned);
  }

  /** The fingerprint of the certificate that was shown, if one was. */
  @Nullable String seen() {
    return seen;
  }

  boolean sawAnother() {
    return seen != null && !digits(seen).equalsIgnoreCase(pinned);
  }

  private void check(X509Certificate[] chain) throws CertificateException {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(chain[0].getEncoded());
      seen = HexFormat.ofDelimiter(":").withUpperCase().formatHex(digest);
    } catch (NoSuchAlgorithmException e) {
      throw new CertificateException(e);
    }
    if (sawAnother()) {
      throw new CertificateException("Not the pinned certificate");
    }
  }

  private static String digits(String fingerprint) {
    return fingerprint.replaceAll("[: ]", "");
  }

  @Override
  public void checkClientTrusted(X509Certificate[] chain, String type) throws CertificateException {
    check(chain);
  }

  @Override
  public void checkClientTrusted(X509Certificate[] chain, String type, Socket socket)
      throws CertificateException {
    check(chain);
  }

  @Override
  public void checkClientTrusted(X509Certificate[] chain, String type, SSLEngine engine)
      throws CertificateException {
    check(chain);
  }

  @Override
  public void checkServerTrusted(X509Certificate[] chain, String type) throws CertificateException {
    check(chain);
  }

  @Override
  public void checkServerTrusted(X509Certificate[] chain, String type, Socket socket)
      throws CertificateException {
    check(chain);
  }

  @Override
  public void checkServerTrusted(X509Certificate[] chain, String type, SSLEngine engine)
      throws CertificateException {
    check(chain);
  }

  @Override
  public X509Certificate[] getAcceptedIssuers() {
    return new X509Certificate[0];
  }
}
