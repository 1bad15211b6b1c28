package dev.forktrail.service.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.forktrail.service.api.Hmac;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;

/** The secrets and symmetric signatures of Standard Webhooks. */
final class Signatures {
  private static final String PREFIX = "whsec_";
  private static final SecureRandom RANDOM = new SecureRandom();

  private Signatures() {}

  static String newSecret() {
    byte[] key = new byte[32];
    RANDOM.nextBytes(key);
    return PREFIX + Base64.getEncoder().encodeToString(key);
  }

  /** The {@code webhook-signature} header, with one signature per secret. */
  static String header(List<String> secrets, String messageId, long timeS, String body) {
    byte[] content = (messageId + "." + timeS + "." + body).getBytes(UTF_8);
    return secrets.stream()
        .map(secret -> Base64.getDecoder().decode(secret.substring(PREFIX.length())))
        .map(key -> "v1," + Base64.getEncoder().encodeToString(Hmac.sha256(key, content)))
        .collect(Collectors.joining(" "));
  }
}
