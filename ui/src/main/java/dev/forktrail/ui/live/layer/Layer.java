package dev.forktrail.ui.live.layer;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A layer that a page can ask for.
 *
 * @param name as the browser knows it, such as {@code pallets} or {@code traffic.day}
 */
public record Layer(String name, Kind kind, Duration period) {
  /** What a layer shows. */
  public enum Kind {
    LOADS,
    PALLETS,
    OCCUPANCY,
    TRAFFIC,
    RISK
  }

  private static final Map<String, Layer> ALL = all();

  public static Optional<Layer> named(String name) {
    return Optional.ofNullable(ALL.get(name));
  }

  private static Map<String, Layer> all() {
    Map<String, Layer> all = new HashMap<>();
    Map.of("loads", Kind.LOADS, "pallets", Kind.PALLETS, "occupancy", Kind.OCCUPANCY)
        .forEach((name, kind) -> all.put(name, new Layer(name, kind, Duration.ZERO)));
    Map<String, Integer> hours = Map.of("hour", 1, "day", 24, "week", 7 * 24, "month", 30 * 24);
    Map.of("traffic.", Kind.TRAFFIC, "risk.", Kind.RISK)
        .forEach(
            (prefix, kind) ->
                hours.forEach(
                    (period, count) ->
                        all.put(
                            prefix + period,
                            new Layer(prefix + period, kind, Duration.ofHours(count)))));
    return all;
  }
}
