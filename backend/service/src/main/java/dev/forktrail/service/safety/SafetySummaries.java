package dev.forktrail.service.safety;

import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.activity.Activity;
import dev.forktrail.service.activity.TrackHorizon;
import dev.forktrail.service.safety.SafetySummary.Group;
import dev.forktrail.service.site.Sites;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Sets a period's near misses against the distance driven. */
@Singleton
public class SafetySummaries {
  private static final int HOT_SPOTS = 8;

  private final Sites sites;
  private final Counts counts;
  private final Risk risk;
  private final Activity activity;
  private final TrackHorizon horizon;

  SafetySummaries(Sites sites, Counts counts, Risk risk, Activity activity, TrackHorizon horizon) {
    this.sites = sites;
    this.counts = counts;
    this.risk = risk;
    this.activity = activity;
    this.horizon = horizon;
  }

  /** {@code named} is what {@code Privacy.showsForklifts} says of the reader. */
  public SafetySummary of(String site, Instant from, Instant to, boolean named) {
    SiteModel model = sites.require(site);
    Map<Instant, Tally> quarterHours = new TreeMap<>(counts.byQuarterHour(site, from, to));
    for (Activity.Bucket bucket : activity.byBucket(site, from, to)) {
      quarterHours.merge(bucket.start(), Tally.driven(bucket.usage().distanceM()), Tally::plus);
    }
    Trends trends = new Trends(quarterHours, ZoneId.of(model.timeZone()));
    RiskGrid grid = risk.grid(site, from, to);
    return new SafetySummary(
        from,
        to,
        trends.total(),
        counts.withVerdict(site, from, to, Verdict.UNREVIEWED),
        counts.withVerdict(site, from, to, Verdict.CONFIRMED),
        counts.withVerdict(site, from, to, Verdict.DISMISSED),
        grid.hotSpots(new Places(model), HOT_SPOTS),
        grid.cells(),
        trends.byHour(),
        trends.byDay(),
        trends.byShift(model.workShifts()),
        named ? byForklift(site, from, to) : null);
  }

  /** A forklift's distance is deleted with its tracks, so its count reaches no further back. */
  private List<Group> byForklift(String site, Instant from, Instant to) {
    Map<String, Tally> sums = new TreeMap<>(counts.byForklift(site, horizon.clamp(site, from), to));
    for (Activity.OfForklift each : activity.byForklift(site, from, to)) {
      sums.merge(each.forklift(), Tally.driven(each.usage().distanceM()), Tally::plus);
    }
    return sums.entrySet().stream()
        .map(sum -> new Group(sum.getKey(), sum.getValue()))
        .sorted(
            Comparator.comparingDouble(
                group -> -Objects.requireNonNullElse(group.tally().perKm(), 0.0)))
        .toList();
  }
}
