package dev.forktrail.service.pallet;

import dev.forktrail.engine.gs1.Sscc;
import dev.forktrail.service.storage.Select;
import dev.forktrail.service.storage.Sql;
import dev.forktrail.service.storage.Times;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Finds pallets and their history. Only the engine changes them: see {@link PalletWrites}. */
@Singleton
public class Pallets {
  private static final String RESTING =
      "status in ('RECEIVED', 'STORED', 'STAGED') and forklift is null";

  private final Sql sql;

  Pallets(Sql sql) {
    this.sql = sql;
  }

  public Optional<PalletView> find(String site, String sscc) {
    return sql
        .query("select * from pallet where site = ? and sscc = ?", Pallets::view, site, sscc)
        .stream()
        .findFirst();
  }

  /** Those of the given pallets that are known, in order of SSCC. */
  public List<PalletView> findAll(String site, List<String> ssccs) {
    return sql.query(
        "select * from pallet where site = ? and sscc = any (?::text[]) order by sscc",
        Pallets::view,
        site,
        ssccs.toArray(String[]::new));
  }

  /** In order of SSCC, but a search in a fixed order of its own. Go on after the last one given. */
  public List<PalletView> list(String site, PalletFilter filter, String afterSscc, int limit) {
    Duration rest = filter.restingLongerThan();
    Select select =
        new Select("pallet", site)
            .and("zone = ?", filter.zone())
            .and("slot = ?", filter.slot())
            .and("status = ?", filter.status())
            .and("forklift = ?", filter.forklift())
            .and("article = ?", filter.article())
            .and("lot = ?", filter.lot())
            .and(
                "sscc in (select unnest(pallets) from shipment where site = ? and id = ?)",
                site,
                filter.shipment())
            .and(
                RESTING + " and since_s < ?",
                rest == null ? null : Times.nowS() - rest.toSeconds());
    String after = afterSscc.isEmpty() ? null : afterSscc;
    String text = filter.search() == null ? "" : filter.search().strip();
    Optional<String> sscc = Sscc.find(text);
    if (sscc.isEmpty() && !text.isEmpty()) {
      List<String> found = new TextSearch(sql, site).find(select, text, after, limit);
      return new Select("pallet", site)
          .and("sscc = any (?::text[])", (Object) found.toArray(String[]::new))
          .list(sql, "reverse(sscc) || ''", limit, Pallets::view);
    }
    // A long lot or article number can happen to be a valid SSCC.
    return select
        .and("(sscc = ? or article = ? or lot = ?)", sscc.orElse(null), text, text)
        .and("sscc > ?", after)
        .list(sql, "sscc", limit, Pallets::view);
  }

  /** Oldest first. */
  public List<PalletStep> history(String site, String sscc, long afterId, int limit) {
    return new Select("pallet_step", site)
        .and("sscc = ?", sscc)
        .and("id > ?", afterId)
        .list(sql, "id", limit, PalletStep::read);
  }

  private static PalletView view(ResultSet row) throws SQLException {
    return PalletView.of(PalletColumns.read(row));
  }
}
