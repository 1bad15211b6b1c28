package dev.forktrail.service.enrolment;

import dev.forktrail.service.account.IssuedToken;
import dev.forktrail.service.account.Secrets;
import dev.forktrail.service.account.Token;
import dev.forktrail.service.account.Tokens;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.audit.Audit;
import dev.forktrail.service.site.Sites;
import dev.forktrail.service.storage.Sql;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/**
 * Issues codes and trades them for tokens. A code is 192 random bits, so a plain digest hides it.
 */
@Singleton
public class Enrolments {
  private static final Duration CODE_LIFE = Duration.ofMinutes(10);
  private static final int CODE_BYTES = 24;

  /** It does not say which, so that it tells a stranger nothing. */
  static final class CodeGone extends RuntimeException {
    CodeGone() {
      super(
          "This code is used, expired or unknown; get a new one on the Phones page",
          null,
          false,
          false);
    }
  }

  private record Seat(String site, String forklift) {}

  private final Sql sql;
  private final Sites sites;
  private final Tokens tokens;
  private final Phones phones;
  private final Links links;
  private final Audit audit;

  Enrolments(Sql sql, Sites sites, Tokens tokens, Phones phones, Links links, Audit audit) {
    this.audit = audit;
    this.sql = sql;
    this.sites = sites;
    this.tokens = tokens;
    this.phones = phones;
    this.links = links;
  }

  /**
   * Replaces the forklift's earlier code.
   *
   * @param origin the scheme, host and port by which the caller reached us
   */
  public EnrolmentCode issue(String site, String forklift, String origin) {
    if (sites.require(site).forklift(forklift).isEmpty()) {
      throw Refusal.notFound("forklift", forklift);
    }
    String code = Secrets.random(CODE_BYTES);
    Instant expires = Instant.now().plus(CODE_LIFE).truncatedTo(ChronoUnit.SECONDS);
    sql.update(
        """
        insert into enrolment_code values (?, ?, ?, ?) on conflict (site, forklift)
        do update set code_hash = excluded.code_hash, expires = excluded.expires""",
        site,
        forklift,
        Secrets.sha256(code),
        expires);
    audit.byCaller(site, "phone.invited", forklift, "A code until " + expires);
    return new EnrolmentCode(code, links.enrolment(origin, code), expires);
  }

  /** Whether a phone could still use the code. */
  public boolean isOpen(String code) {
    return !sql.query(
            "select 1 from enrolment_code where code_hash = ? and expires > ?",
            row -> true,
            Secrets.sha256(code),
            Instant.now())
        .isEmpty();
  }

  public void withdraw(String code) {
    sql.update("delete from enrolment_code where code_hash = ?", Secrets.sha256(code));
  }

  /** Of two at once, the second waits for the row and then finds it gone. */
  @Transactional
  Enrolment redeem(String code, String model) {
    Seat seat =
        sql
            .query(
                "delete from enrolment_code where code_hash = ? and expires > ? returning site, forklift",
                row -> new Seat(row.getString(1), row.getString(2)),
                Secrets.sha256(code),
                Instant.now())
            .stream()
            .filter(found -> sites.require(found.site()).forklift(found.forklift()).isPresent())
            .findFirst()
            .orElseThrow(CodeGone::new);
    phones.revoke(seat.site(), seat.forklift());
    IssuedToken issued =
        tokens.issue(
            seat.site(), "Phone of " + seat.forklift(), Token.Purpose.PHONE, seat.forklift());
    sql.update(
        "insert into phone (token, enrolled, model) values (?, true, ?)", issued.id(), model);
    audit.byCaller(seat.site(), "phone.enrolled", seat.forklift(), model);
    return new Enrolment(seat.site(), seat.forklift(), issued.token());
  }
}
