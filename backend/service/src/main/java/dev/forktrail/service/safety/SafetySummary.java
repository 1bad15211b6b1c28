package dev.forktrail.service.safety;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A period's near misses in figures. Only {@code dismissed} counts the dismissed ones.
 *
 * @param byHour the 24 hours of the site's clock, from {@code 00}
 * @param byDay the site's dates that have any driving or near miss
 * @param byForklift the highest rate first; absent for those who may not see figures by forklift
 */
public record SafetySummary(
    Instant from,
    Instant to,
    Tally total,
    long unreviewed,
    long confirmed,
    long dismissed,
    List<HotSpot> hotSpots,
    List<Risk.Cell> cells,
    List<Group> byHour,
    List<Group> byDay,
    List<Group> byShift,
    @Nullable List<Group> byForklift) {

  /** An hour, a date, a shift or a forklift. */
  public record Group(String name, Tally tally) {}
}
