package dev.forktrail.service.metrics;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import java.util.Map;

/** The series of one gauge. Those that stay are never registered anew, so no scrape misses them. */
public final class Gauges {
  private final MultiGauge gauge;
  private volatile Map<Tags, Double> values = Map.of();

  public Gauges(MeterRegistry registry, String name, String description) {
    gauge = MultiGauge.builder(name).description(description).register(registry);
  }

  public void show(Map<Tags, Double> now) {
    values = now;
    gauge.register(
        now.keySet().stream()
            .<MultiGauge.Row<?>>map(
                tags -> MultiGauge.Row.of(tags, () -> values.getOrDefault(tags, 0.0)))
            .toList());
  }
}
