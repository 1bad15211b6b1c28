package dev.forktrail.service.safety;

import dev.forktrail.engine.site.Shift;
import dev.forktrail.service.safety.SafetySummary.Group;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Sums quarter hours by the site's clock. */
record Trends(Map<Instant, Tally> quarterHours, ZoneId zone) {
  Tally total() {
    return quarterHours.values().stream().reduce(Tally.NONE, Tally::plus);
  }

  List<Group> byHour() {
    Map<Integer, Tally> sums = sumBy(ZonedDateTime::getHour);
    return IntStream.range(0, 24)
        .mapToObj(
            hour ->
                new Group(
                    String.format(Locale.ROOT, "%02d", hour), sums.getOrDefault(hour, Tally.NONE)))
        .toList();
  }

  List<Group> byDay() {
    return new TreeMap<>(sumBy(ZonedDateTime::toLocalDate))
        .entrySet().stream()
            .map(day -> new Group(day.getKey().toString(), day.getValue()))
            .toList();
  }

  /** The day's last shift goes on past midnight. */
  List<Group> byShift(List<Shift> shifts) {
    NavigableMap<LocalTime, String> names = new TreeMap<>();
    shifts.forEach(shift -> names.put(shift.startTime(), shift.name()));
    Map<String, Tally> sums =
        sumBy(
            time ->
                Objects.requireNonNullElse(names.floorEntry(time.toLocalTime()), names.lastEntry())
                    .getValue());
    return names.values().stream()
        .map(name -> new Group(name, sums.getOrDefault(name, Tally.NONE)))
        .toList();
  }

  private <K> Map<K, Tally> sumBy(Function<ZonedDateTime, K> key) {
    Map<K, Tally> sums = new HashMap<>();
    quarterHours.forEach(
        (start, tally) -> sums.merge(key.apply(start.atZone(zone)), tally, Tally::plus));
    return sums;
  }
}
