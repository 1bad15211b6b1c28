package dev.forktrail.service.account;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.forktrail.service.api.Given;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.site.Sites;
import jakarta.inject.Singleton;
import jakarta.transaction.Synchronization;
import jakarta.transaction.TransactionSynchronizationRegistry;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Issues, checks and revokes tokens. A secret is 256 random bits, so a plain digest hides it. */
@Singleton
public class Tokens {
  private final Sites sites;
  private final TransactionSynchronizationRegistry transaction;

  /** Phones call twice a second; this spares the database. Revoking empties it. */
  private final Cache<String, Token> bySecretHash =
      Caffeine.newBuilder().expireAfterWrite(Duration.ofSeconds(30)).build();

  Tokens(Sites sites, TransactionSynchronizationRegistry transaction) {
    this.transaction = transaction;
    this.sites = sites;
  }

  @Transactional
  public IssuedToken issue(
      String site, String name, Token.Purpose purpose, @Nullable String forklift) {
    if (name.isBlank()) {
      throw Refusal.invalid("/name", "A token needs a name");
    }
    Given.shortText("/name", name);
    if ((purpose == Token.Purpose.PHONE) != (forklift != null)) {
      throw Refusal.invalid("/forklift", "A phone's token names its forklift, and no other does");
    }
    if (forklift != null && sites.require(site).forklift(forklift).isEmpty()) {
      throw Refusal.invalid("/forklift", "There is no forklift '" + forklift + "'");
    }
    String secret = "ft_" + Secrets.random(32);
    var row = new TokenRow();
    row.id = UUID.randomUUID().toString();
    row.site = site;
    row.name = name;
    row.purpose = purpose;
    row.forklift = forklift;
    row.secretHash = Secrets.sha256(secret);
    row.created = Instant.now();
    row.persistAndFlush();
    return new IssuedToken(row.id, name, purpose, forklift, secret);
  }

  @Transactional
  public List<Token> list(String site) {
    return TokenRow.<TokenRow>list("site", site).stream().map(TokenRow::token).toList();
  }

  @Transactional
  public void revoke(String site, String id) {
    TokenRow row =
        TokenRow.<TokenRow>find("site = ?1 and id = ?2", site, id)
            .firstResultOptional()
            .orElseThrow(() -> Refusal.notFound("token", id));
    row.delete();
    // After the commit, and it waits for a look-up under way, so the token cannot come back.
    transaction.registerInterposedSynchronization(
        new Synchronization() {
          @Override
          public void beforeCompletion() {}

          @Override
          public void afterCompletion(int status) {
            bySecretHash.invalidate(row.secretHash);
          }
        });
  }

  /** Answers without blocking, and only for a token that was checked a moment ago. */
  Optional<Token> recentlyChecked(String secret) {
    return Optional.ofNullable(bySecretHash.getIfPresent(Secrets.sha256(secret)));
  }

  Optional<Token> check(String secret) {
    return Optional.ofNullable(bySecretHash.get(Secrets.sha256(secret), this::load));
  }

  @Transactional
  @Nullable Token load(String secretHash) {
    return TokenRow.<TokenRow>find("secretHash", secretHash)
        .firstResultOptional()
        .map(TokenRow::token)
        .orElse(null);
  }
}
