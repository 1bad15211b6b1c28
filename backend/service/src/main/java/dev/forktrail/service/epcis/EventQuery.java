package dev.forktrail.service.epcis;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A checked SimpleEventQuery. */
record EventQuery(
    List<Filter> filters,
    Order order,
    int perPage,
    @Nullable Integer eventCountLimit,
    @Nullable Integer maxEventCount,
    @Nullable PageToken token) {
  private static final Set<String> NO_FILTERS =
      Set.of(
          "orderBy",
          "orderDirection",
          "eventCountLimit",
          "maxEventCount",
          "perPage",
          Parameters.TOKEN);

  /** {@code ofPath} are the filters that the path adds. */
  static EventQuery of(Parameters given, Filter... ofPath) {
    Integer limit = given.count("eventCountLimit", 0);
    Integer most = given.count("maxEventCount", 0);
    if (limit != null && most != null) {
      throw EpcisFault.parameter("Give eventCountLimit or maxEventCount, but not both");
    }
    if (limit != null && given.text("orderBy") == null) {
      throw EpcisFault.parameter("eventCountLimit needs orderBy");
    }
    Stream<Filter> filters =
        given.byName().entrySet().stream()
            .filter(each -> !NO_FILTERS.contains(each.getKey()))
            .map(each -> Filter.of(each.getKey(), Parameters.split(each.getValue())));
    String token = given.text(Parameters.TOKEN);
    return new EventQuery(
        Stream.concat(Stream.of(ofPath), filters).toList(),
        Order.of(given),
        given.perPage(),
        limit,
        most,
        token == null ? null : PageToken.parse(token));
  }

  Condition at(SiteNames site) {
    return Condition.of("site = ?", site.site)
        .and(Condition.all(filters.stream().map(filter -> filter.apply(site)).toList()));
  }
}
