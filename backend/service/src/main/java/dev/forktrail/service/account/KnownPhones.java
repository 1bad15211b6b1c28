package dev.forktrail.service.account;

import dev.forktrail.service.api.Refusal;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Recognises, without blocking, a phone whose token is in use and still valid. */
@Singleton
public class KnownPhones {
  private static final String BEARER = "Bearer ";

  // Routes are set up early in the start, and the database must wait for the migrations.
  private final Provider<KnownTokens> tokens;

  KnownPhones(Provider<KnownTokens> tokens) {
    this.tokens = tokens;
  }

  /** Empty for any other credential, and whenever only the full check can tell. */
  public Optional<Token> behind(@Nullable String authorization) {
    if (authorization == null || !authorization.startsWith(BEARER)) {
      return Optional.empty();
    }
    try {
      return tokens
          .get()
          .known(authorization.substring(BEARER.length()))
          .filter(token -> token.purpose() == Token.Purpose.PHONE);
    } catch (Refusal databaseAway) {
      return Optional.empty();
    }
  }
}
