package dev.forktrail.service.account;

import dev.forktrail.service.api.Given;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.audit.Audit;
import dev.forktrail.service.site.Sites;
import jakarta.inject.Singleton;
import jakarta.transaction.Synchronization;
import jakarta.transaction.TransactionSynchronizationRegistry;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Issues, checks and revokes tokens. A secret is 256 random bits, so a plain digest hides it. */
@Singleton
public class Tokens {
  private final Sites sites;
  private final TransactionSynchronizationRegistry transaction;

  private final KnownTokens known;
  private final Audit audit;
  private final Caller caller;

  Tokens(
      Sites sites,
      TransactionSynchronizationRegistry transaction,
      KnownTokens known,
      Audit audit,
      Caller caller) {
    this.sites = sites;
    this.transaction = transaction;
    this.known = known;
    this.audit = audit;
    this.caller = caller;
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
    record("token.issued", row);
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
    record("token.revoked", row);
    // After the commit, so that no look-up can bring the token back.
    transaction.registerInterposedSynchronization(
        new Synchronization() {
          @Override
          public void beforeCompletion() {}

          @Override
          public void afterCompletion(int status) {
            known.forget(row.secretHash);
          }
        });
  }

  private void record(String action, TokenRow row) {
    String use =
        switch (row.purpose) {
          case PHONE -> "For the phone of " + row.forklift;
          case INTEGRATION -> "For an integration";
          case EDGE -> "For an edge agent";
        };
    audit.record(caller.actor(), row.site, action, row.name, use + ", id " + row.id);
  }
}
