package dev.forktrail.service.api;

import com.github.benmanes.caffeine.cache.Caffeine;
import dev.forktrail.service.run.Peers;
import dev.forktrail.service.storage.Sql;
import dev.forktrail.service.work.Leases;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jspecify.annotations.Nullable;

/** Remembers the answers to requests that came with a key, for a day. */
@Singleton
class IdempotencyStore {
  /** A key of one caller at one site, and the request that came with it. */
  record Claim(String keyDigest, String requestDigest) {}

  record Answer(int status, @Nullable String location, @Nullable String json) {
    /** Without the body, which may hold a new secret. */
    @Override
    public String toString() {
      return "Answer " + status;
    }
  }

  private static final Duration HELD_AT_MOST = Duration.ofMinutes(2);

  private final Sql sql;
  private final Leases leases;
  private final Peers peers;
  private final IdempotencySeal seal =
      new IdempotencySeal(
          ConfigProvider.getConfig()
              .getValue("quarkus.http.auth.session.encryption-key", String.class));

  /** On one machine, where a crash frees them. The expiry frees one whose client hung up. */
  private final Map<String, Claim> underWay =
      Caffeine.newBuilder().expireAfterWrite(HELD_AT_MOST).<String, Claim>build().asMap();

  IdempotencyStore(Sql sql, Leases leases, Peers peers) {
    this.peers = peers;
    this.leases = leases;
    this.sql = sql;
  }

  Claim claimOf(String caller, String site, String key, String address, byte[] body) {
    return new Claim(
        seal.digest(List.of(caller, site, key), new byte[0]), seal.digest(List.of(address), body));
  }

  /** Gives the first answer; without one, the caller holds the key until it calls finish. */
  Optional<Answer> begin(Claim claim) {
    Optional<String> rival = hold(claim);
    if (rival.isPresent()) {
      requireSame(claim, rival.get());
      throw Refusal.conflict(
          "A request with this Idempotency-Key is under way; send it again soon");
    }
    boolean first = false;
    try {
      Optional<Answer> answer = saved(claim);
      first = answer.isEmpty();
      return answer;
    } finally {
      if (!first) {
        free(claim);
      }
    }
  }

  /** Without an answer the key is free again, so that a request that failed can be repeated. */
  void finish(Claim claim, @Nullable Answer answer) {
    try {
      if (answer != null) {
        sql.update("delete from idempotent_answer where expires <= now()");
        sql.update(
            """
            insert into idempotent_answer values (?, ?, ?, now() + interval '24 hours')
            on conflict do nothing""",
            claim.keyDigest(),
            claim.requestDigest(),
            seal.seal(Json.write(answer)));
      }
    } finally {
      free(claim);
    }
  }

  /** Takes the key, or gives the digest of the request that has it. */
  private Optional<String> hold(Claim claim) {
    if (!peers.exist()) {
      return Optional.ofNullable(underWay.putIfAbsent(claim.keyDigest(), claim))
          .map(Claim::requestDigest);
    }
    return leases.take(claim.keyDigest(), claim.requestDigest(), HELD_AT_MOST)
        ? Optional.empty()
        : Optional.of(leases.holderOf(claim.keyDigest()).orElse(claim.requestDigest()));
  }

  private void free(Claim claim) {
    if (peers.exist()) {
      leases.release(claim.keyDigest(), claim.requestDigest());
    } else {
      underWay.remove(claim.keyDigest());
    }
  }

  private Optional<Answer> saved(Claim claim) {
    return sql
        .query(
            "select * from idempotent_answer where key_digest = ? and expires > now()",
            row -> {
              requireSame(claim, row.getString("request_digest"));
              return Json.read(seal.open(row.getBytes("sealed_answer")), Answer.class);
            },
            claim.keyDigest())
        .stream()
        .findFirst();
  }

  private static void requireSame(Claim claim, String requestDigest) {
    if (!claim.requestDigest().equals(requestDigest)) {
      throw Refusal.invalid("", "This Idempotency-Key was used with another address or body");
    }
  }
}
