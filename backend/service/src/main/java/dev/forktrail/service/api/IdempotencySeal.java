package dev.forktrail.service.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** Hides remembered requests and answers, which may hold secrets, from a reader of the database. */
final class IdempotencySeal {
  private static final int NONCE_BYTES = 12;
  private static final int TAG_BITS = 128;
  private static final SecureRandom RANDOM = new SecureRandom();

  private final byte[] digestKey;
  private final SecretKeySpec cipherKey;

  IdempotencySeal(String serverSecret) {
    byte[] secret = serverSecret.getBytes(UTF_8);
    digestKey = Hmac.sha256(secret, "idempotency digests".getBytes(UTF_8));
    cipherKey =
        new SecretKeySpec(Hmac.sha256(secret, "idempotency answers".getBytes(UTF_8)), "AES");
  }

  String digest(List<String> names, byte[] content) {
    return HexFormat.of()
        .formatHex(Hmac.sha256(digestKey, Json.write(names).getBytes(UTF_8), content));
  }

  byte[] seal(String text) {
    byte[] nonce = new byte[NONCE_BYTES];
    RANDOM.nextBytes(nonce);
    byte[] hidden = crypt(Cipher.ENCRYPT_MODE, nonce, text.getBytes(UTF_8));
    return ByteBuffer.allocate(NONCE_BYTES + hidden.length).put(nonce).put(hidden).array();
  }

  String open(byte[] sealed) {
    byte[] hidden = Arrays.copyOfRange(sealed, NONCE_BYTES, sealed.length);
    return new String(
        crypt(Cipher.DECRYPT_MODE, Arrays.copyOf(sealed, NONCE_BYTES), hidden), UTF_8);
  }

  private byte[] crypt(int mode, byte[] nonce, byte[] input) {
    try {
      Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
      cipher.init(mode, cipherKey, new GCMParameterSpec(TAG_BITS, nonce));
      return cipher.doFinal(input);
    } catch (GeneralSecurityException damaged) {
      throw new IllegalStateException("A remembered answer is damaged", damaged);
    }
  }
}
