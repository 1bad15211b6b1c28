package dev.forktrail.service.pallet;

import dev.forktrail.engine.pallet.Pallet;
import dev.forktrail.service.storage.Sql;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The pallets that one transaction has read or changed. Changes are written together. */
final class PalletBuffer {
  private static final String UPSERT =
      PalletColumns.insertInto("pallet", "search_text")
          + Stream.concat(PalletColumns.NAMES.stream().skip(2), Stream.of("search_text"))
              .map(name -> name + " = excluded." + name)
              .collect(Collectors.joining(", ", " on conflict (site, sscc) do update set ", ""));

  private final Sql sql;
  private final String site;
  private final Map<String, Optional<Pallet>> bySscc = new HashMap<>();
  private final Map<String, Optional<String>> ssccByEpc = new HashMap<>();
  private final Map<String, Pallet> unwritten = new TreeMap<>();

  PalletBuffer(Sql sql, String site) {
    this.sql = sql;
    this.site = site;
  }

  Optional<Pallet> bySscc(String sscc) {
    fetch("sscc", List.of(sscc), bySscc);
    return bySscc.getOrDefault(sscc, Optional.empty());
  }

  Optional<Pallet> byEpc(String epc) {
    fetch("epc", List.of(epc), ssccByEpc);
    return ssccByEpc
        .getOrDefault(epc, Optional.empty())
        .flatMap(this::bySscc)
        .filter(pallet -> epc.equals(pallet.epc()));
  }

  void expect(List<String> ssccs, List<String> epcs) {
    fetch("sscc", ssccs, bySscc);
    fetch("epc", epcs, ssccByEpc);
  }

  /** The pallets with this value in a column, in order of SSCC. */
  List<Pallet> having(String column, String value) {
    flush();
    return sql.query(
        "select * from pallet where site = ? and " + column + " = ? order by sscc",
        PalletColumns::read,
        site,
        value);
  }

  void put(Pallet pallet) {
    unwritten.put(pallet.sscc(), pallet);
    remember(pallet);
  }

  void flush() {
    sql.updateEach(
        UPSERT,
        unwritten.values(),
        pallet -> PalletColumns.values(site, pallet, PalletColumns.searchText(pallet)));
    unwritten.clear();
  }

  /** Reads those not asked for yet, and also notes which do not exist. */
  private <T> void fetch(String column, List<String> keys, Map<String, Optional<T>> known) {
    String[] unknown = keys.stream().filter(key -> !known.containsKey(key)).toArray(String[]::new);
    if (unknown.length == 0) {
      return;
    }
    sql
        .query(
            "select * from pallet where site = ? and " + column + " = any (?::text[])",
            PalletColumns::read,
            site,
            unknown)
        .stream()
        .filter(saved -> !unwritten.containsKey(saved.sscc()))
        .forEach(this::remember);
    Stream.of(unknown).forEach(key -> known.putIfAbsent(key, Optional.empty()));
  }

  private void remember(Pallet pallet) {
    bySscc.put(pallet.sscc(), Optional.of(pallet));
    if (pallet.epc() != null) {
      ssccByEpc.put(pallet.epc(), Optional.of(pallet.sscc()));
    }
  }
}
