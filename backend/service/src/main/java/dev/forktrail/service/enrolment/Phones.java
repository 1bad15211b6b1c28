package dev.forktrail.service.enrolment;

import dev.forktrail.service.account.Tokens;
import dev.forktrail.service.audit.Audit;
import dev.forktrail.service.site.Sites;
import dev.forktrail.service.storage.Sql;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Which phone each forklift has. */
@Singleton
public class Phones {
  private final Sql sql;
  private final Sites sites;
  private final Tokens tokens;
  private final Audit audit;

  Phones(Sql sql, Sites sites, Tokens tokens, Audit audit) {
    this.audit = audit;
    this.sql = sql;
    this.sites = sites;
    this.tokens = tokens;
  }

  /** Every forklift, in the order of the site model. */
  public List<PhoneView> list(String site) {
    Map<String, PhoneView> known =
        sql
            .query(
                """
                select distinct on (forklift) forklift, created, phone.* from phone join token on id = phone.token
                where site = ? order by forklift, enrolled desc, last_upload desc""",
                Phones::view,
                site)
            .stream()
            .collect(Collectors.toMap(PhoneView::forklift, phone -> phone));
    return sites.require(site).forklifts().stream()
        .map(each -> known.getOrDefault(each.id(), new PhoneView(each.id(), null, null, null, 0)))
        .toList();
  }

  /**
   * Revokes the forklift's enrolled phone, and tells whether it had one. An admin's tokens stay.
   */
  @Transactional
  public boolean revoke(String site, String forklift) {
    List<String> ids =
        sql.query(
            """
            select id from phone join token on id = phone.token
            where site = ? and forklift = ? and enrolled for update of token""",
            row -> row.getString(1),
            site,
            forklift);
    ids.forEach(id -> tokens.revoke(site, id));
    if (!ids.isEmpty()) {
      audit.byCaller(site, "phone.revoked", forklift, "");
    }
    return !ids.isEmpty();
  }

  private static PhoneView view(ResultSet row) throws SQLException {
    String model = row.getString("model");
    return new PhoneView(
        row.getString("forklift"),
        model.isEmpty() ? null : model,
        row.getBoolean("enrolled") ? Sql.instant(row, "created") : null,
        row.getObject("last_upload") == null ? null : Sql.instant(row, "last_upload"),
        row.getLong("dropped_batches"));
  }
}
