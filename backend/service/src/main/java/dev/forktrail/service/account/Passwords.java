package dev.forktrail.service.account;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.forktrail.service.api.Refusal;
import io.quarkus.elytron.security.common.BcryptUtil;
import java.time.Duration;

/**
 * Hashes passwords with bcrypt. HTTP Basic sends the password with every request, so a match is
 * remembered for a while; a wrong password always costs the full work.
 */
final class Passwords {
  private static final int MIN_LENGTH = 8;
  private static final int MAX_LENGTH = 256;
  static final String RULE = "A password has " + MIN_LENGTH + " to " + MAX_LENGTH + " characters";

  private final String pepper = Secrets.random(32);
  private final Cache<String, Boolean> matched =
      Caffeine.newBuilder().maximumSize(10_000).expireAfterWrite(Duration.ofMinutes(10)).build();

  static boolean isFit(String password) {
    return password.length() >= MIN_LENGTH && password.length() <= MAX_LENGTH;
  }

  static void requireFit(String password, String pointer) {
    if (!isFit(password)) {
      throw Refusal.invalid(pointer, RULE);
    }
  }

  /** Digested first, because bcrypt ignores all after 72 bytes. */
  static String hash(String password) {
    return BcryptUtil.bcryptHash(Secrets.sha256(password));
  }

  boolean matches(String password, String hash) {
    String key = Secrets.sha256(pepper + hash + password);
    if (matched.getIfPresent(key) != null) {
      return true;
    }
    boolean matches = BcryptUtil.matches(Secrets.sha256(password), hash);
    if (matches) {
      matched.put(key, true);
    }
    return matches;
  }
}
