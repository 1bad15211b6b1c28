package dev.forktrail.app.server;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.net.impl.KeyStoreHelper;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.List;

/**
 * The server's certificate and key. They are tried out first: TLS itself would fail only in each
 * handshake.
 */
record Tls(PemFile certificate, PemFile key) {
  void check() {
    X509Certificate own = certificate.certificates().get(0);
    if (!belongTogether(own, privateKey())) {
      throw key.fault("is not the key of the first certificate in " + certificate.variable());
    }
    // No reason to refuse the start, which would stop the gates as well.
    Instant end = own.getNotAfter().toInstant();
    if (end.isBefore(Instant.now())) {
      System.err.println(
          "forktrail: the certificate expired at " + end + "; phones and browsers will refuse it");
    }
  }

  /** Whether the authority is one of the chain's certificates or has signed one. */
  boolean leadsTo(X509Certificate authority) {
    return certificate.certificates().stream()
        .anyMatch(each -> each.equals(authority) || isSignedBy(each, authority));
  }

  /** Read by the parser that the HTTP server will use. */
  private PrivateKey privateKey() {
    String text = key.text();
    if (text.contains("BEGIN ENCRYPTED") || text.contains("Proc-Type: 4,ENCRYPTED")) {
      throw key.fault("has a passphrase; remove it with openssl pkey");
    }
    Buffer chain = Buffer.buffer(certificate.text());
    try {
      KeyStore store = KeyStoreHelper.loadKeyCert(List.of(Buffer.buffer(text)), List.of(chain));
      return (PrivateKey)
          store.getKey(store.aliases().nextElement(), KeyStoreHelper.DUMMY_PASSWORD.toCharArray());
    } catch (Exception unusable) {
      throw key.fault(
          "holds no RSA or EC private key in PEM that fits the chain in " + certificate.variable());
    }
  }

  private static boolean belongTogether(X509Certificate own, PrivateKey key) {
    try {
      var signature =
          Signature.getInstance(
              key.getAlgorithm().equals("EC") ? "SHA256withECDSA" : "SHA256withRSA");
      signature.initSign(key);
      byte[] signed = signature.sign();
      signature.initVerify(own.getPublicKey());
      return signature.verify(signed);
    } catch (GeneralSecurityException otherKind) {
      return false;
    }
  }

  private static boolean isSignedBy(X509Certificate signed, X509Certificate authority) {
    try {
      signed.verify(authority.getPublicKey());
      return true;
    } catch (GeneralSecurityException another) {
      return false;
    }
  }
}
