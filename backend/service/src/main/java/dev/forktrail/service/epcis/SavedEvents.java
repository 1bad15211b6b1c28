package dev.forktrail.service.epcis;

import dev.forktrail.service.api.Page;
import dev.forktrail.service.storage.Sql;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** Runs queries on the pallets' saved steps. */
@Singleton
class SavedEvents {
  private final Sql sql;

  SavedEvents(Sql sql) {
    this.sql = sql;
  }

  Page<SavedEvent> page(Collection<SiteNames> sites, EventQuery query) {
    refuseTooMany(sites, query);
    PageToken token = query.token();
    Integer limit = query.eventCountLimit();
    long given = token == null ? 0 : token.given();
    long wanted =
        Math.min(query.perPage() + 1L, limit == null ? Long.MAX_VALUE : Math.max(0, limit - given));
    List<SavedEvent> found =
        sites.stream()
            .flatMap(site -> first(wanted, site, query).stream())
            .sorted(query.order().comparator())
            .limit(wanted)
            .toList();
    if (found.size() <= query.perPage()) {
      return new Page<>(found, null);
    }
    SavedEvent last = found.get(query.perPage() - 1);
    var next =
        new PageToken(
            query.order().timeOf(last),
            last.site(),
            last.entry(),
            last.isDeclaration(),
            given + query.perPage());
    return new Page<>(found.subList(0, query.perPage()), next.text());
  }

  /** One statement, so that both halves see the same commits. */
  private List<SavedEvent> first(long count, SiteNames site, EventQuery query) {
    Order order = query.order();
    Condition filters = query.at(site);
    return inBothViews(
        "(select * from %s where %s order by " + order.sql() + " limit " + count + ")",
        filters.and(order.after(query.token(), site.site, false)),
        filters.and(order.after(query.token(), site.site, true)),
        SavedEvent::read);
  }

  private void refuseTooMany(Collection<SiteNames> sites, EventQuery query) {
    Integer most = query.maxEventCount();
    if (most == null || query.token() != null) {
      return;
    }
    String counting =
        "select count(*) from (select from %s where %s limit " + (most + 1L) + ") hit";
    long count =
        sites.stream()
            .map(query::at)
            .flatMap(where -> inBothViews(counting, where, where, row -> row.getLong(1)).stream())
            .reduce(0L, Long::sum);
    if (count > most) {
      throw EpcisFault.tooLarge("More than maxEventCount = " + most + " events match");
    }
  }

  private <T> List<T> inBothViews(
      String select, Condition observed, Condition declared, Sql.RowReader<T> reader) {
    return sql.query(
        select.formatted("epcis_observation", observed.sql())
            + " union all "
            + select.formatted("epcis_declaration", declared.sql()),
        reader,
        Stream.concat(observed.values().stream(), declared.values().stream()).toArray());
  }

  /** The first event of each pallet after this SSCC. */
  List<SavedEvent> firstOfPallets(String site, String afterSscc, int count) {
    return sql.query(
        "select distinct on (sscc) * from epcis_observation where site = ? and sscc > ? order by sscc, id limit "
            + count,
        SavedEvent::read,
        site,
        afterSscc);
  }
}
