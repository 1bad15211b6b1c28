package dev.forktrail.service.epcis;

import java.time.Instant;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** A total order of events: by one of their times, then by site, then as they were recorded. */
record Order(boolean byEventTime, boolean ascending) {
  /** Without {@code orderBy} the oldest comes first, by the time whose index serves the filter. */
  static Order of(Parameters given) {
    String by = given.choice("orderBy", "eventTime", "recordTime");
    String direction = given.choice("orderDirection", "ASC", "DESC");
    boolean byEventTime =
        by == null
            ? given.bounds("eventTime") && !given.bounds("recordTime")
            : by.equals("eventTime");
    return new Order(byEventTime, direction == null ? by == null : direction.equals("ASC"));
  }

  Instant timeOf(SavedEvent event) {
    return byEventTime ? event.time() : event.recorded();
  }

  Comparator<SavedEvent> comparator() {
    Comparator<SavedEvent> rising =
        Comparator.comparing(this::timeOf)
            .thenComparing(SavedEvent::site)
            .thenComparingLong(SavedEvent::entry)
            .thenComparing(event -> !event.isDeclaration());
    return ascending ? rising : rising.reversed();
  }

  String sql() {
    return ascending ? column() + ", entry" : column() + " desc, entry desc";
  }

  /** The site's declarations, or its other events, that come after the token. */
  Condition after(@Nullable PageToken token, String site, boolean declarations) {
    if (token == null) {
      return Condition.ALWAYS;
    }
    int side = site.compareTo(token.site());
    long entry = side == 0 ? token.entry() : side < 0 ? Long.MAX_VALUE : Long.MIN_VALUE;
    // One step may give both a declaration and, after it, the corrective event.
    boolean twinFollows = token.declaration() == ascending && declarations != ascending;
    String comparison = (ascending ? ">" : "<") + (twinFollows ? "=" : "");
    return Condition.of("(" + column() + ", entry) " + comparison + " (?, ?)", token.time(), entry);
  }

  private String column() {
    return byEventTime ? "time" : "recorded";
  }
}
