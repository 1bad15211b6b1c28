package dev.forktrail.ui.live.layer;

import dev.forktrail.service.run.SiteUpdate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A small layer, which is read again whole: soon after news that matters, and else each minute. */
final class QuerySource implements Source {
  private static final double MAX_AGE_S = 60;

  private final Supplier<String> query;
  private final Predicate<SiteUpdate> matters;
  private final double minAgeS;
  private volatile boolean outdated;
  private double readS = Double.NEGATIVE_INFINITY;
  private String json = "";

  QuerySource(Supplier<String> query, Predicate<SiteUpdate> matters, double minAgeS) {
    this.query = query;
    this.matters = matters;
    this.minAgeS = minAgeS;
  }

  @Override
  public void note(SiteUpdate update) {
    if (!outdated && (update.reconfigured() || matters.test(update))) {
      outdated = true;
    }
  }

  @Override
  public @Nullable String advance(double nowS) {
    if (nowS - readS < (outdated ? minAgeS : MAX_AGE_S)) {
      return null;
    }
    outdated = false;
    // Should the query fail, the next turn tries again.
    readS = Double.NEGATIVE_INFINITY;
    String before = json;
    json = query.get();
    readS = nowS;
    return json.equals(before) ? null : json;
  }

  @Override
  public String whole() {
    return json;
  }
}
