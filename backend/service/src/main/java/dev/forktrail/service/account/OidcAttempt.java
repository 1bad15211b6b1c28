package dev.forktrail.service.account;

import java.net.URI;

/**
 * One browser's way to the provider and back. All three checks derive from a secret in its cookie,
 * so the server keeps nothing for a stranger, and any server can finish what another began.
 */
record OidcAttempt(String secret, URI callback) {
  String state() {
    return Secrets.sha256("state " + secret);
  }

  String nonce() {
    return Secrets.sha256("nonce " + secret);
  }

  String verifier() {
    return Secrets.sha256("verifier " + secret);
  }
}
