package dev.forktrail.service.epcis;

import dev.forktrail.service.api.Page;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Lists what can stand in a topic's path. */
record Members(SavedEvents events, Collection<SiteNames> sites, Exchange exchange) {
  private static final Pattern KEY = Pattern.compile("after ([!-~]+)");

  Page<String> of(Topic topic) {
    String token = exchange.parameters().text(Parameters.TOKEN);
    String after = token == null ? "" : PageToken.unwrap(token, KEY).group(1);
    int size = exchange.parameters().perPage();
    SortedMap<String, String> byKey =
        switch (topic) {
          case EVENT_TYPES -> sorted(Stream.of("ObjectEvent"));
          case BIZ_STEPS -> sorted(Filter.BIZ_STEPS.stream());
          case DISPOSITIONS -> sorted(Stream.of("in_transit"));
          case BIZ_LOCATIONS -> places(SiteNames::zonesWithin);
          case READ_POINTS -> places(SiteNames::places);
          case EPCS -> pallets(after, size + 1);
        };
    List<Map.Entry<String, String>> rest =
        byKey.entrySet().stream().filter(each -> each.getKey().compareTo(after) > 0).toList();
    return new Page<>(
        rest.stream().limit(size).map(Map.Entry::getValue).toList(),
        rest.size() > size ? PageToken.wrap("after " + rest.get(size - 1).getKey()) : null);
  }

  private SortedMap<String, String> places(Function<SiteNames, Stream<String>> ids) {
    return sorted(
        sites.stream()
            .flatMap(site -> ids.apply(site).map(id -> site.place(id, exchange.format()))));
  }

  private SortedMap<String, String> pallets(String afterSscc, int count) {
    SortedMap<String, String> bySscc = new TreeMap<>();
    for (SiteNames site : sites) {
      for (SavedEvent event : events.firstOfPallets(site.site, afterSscc, count)) {
        bySscc.putIfAbsent(event.sscc(), site.pallet(event.sscc(), event.epc(), exchange.format()));
      }
    }
    return bySscc;
  }

  private static SortedMap<String, String> sorted(Stream<String> members) {
    SortedMap<String, String> byKey = new TreeMap<>();
    members.forEach(member -> byKey.put(member, member));
    return byKey;
  }
}
