package dev.forktrail.ui.fleet;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Header;
import dev.forktrail.service.activity.Activity;
import dev.forktrail.service.activity.Usage;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.period.Period;
import dev.forktrail.ui.stock.Parts;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The fleet's time as columns, by quarter hour, hour or day of the site's clock. */
final class Timeline extends Div {
  private static final int MOST_LABELS = 8;

  private enum Grain {
    QUARTER,
    HOUR,
    DAY;

    static Grain of(Period period) {
      long hours = period.length().toHours();
      return hours <= 24 ? QUARTER : hours <= 4 * 24 ? HOUR : DAY;
    }

    ZonedDateTime startOf(ZonedDateTime time) {
      return this == QUARTER
          ? time
          : time.truncatedTo(this == HOUR ? ChronoUnit.HOURS : ChronoUnit.DAYS);
    }
  }

  Timeline(List<Activity.Bucket> buckets, Period period, ZoneId zone) {
    Grain grain = Grain.of(period);
    Map<ZonedDateTime, Usage> columns = new TreeMap<>();
    for (Instant time = Activity.bucketOf(period.from());
        time.isBefore(period.to());
        time = time.plus(Activity.BUCKET)) {
      columns.put(grain.startOf(time.atZone(zone)), Usage.NONE);
    }
    buckets.forEach(
        bucket ->
            columns.merge(grain.startOf(bucket.start().atZone(zone)), bucket.usage(), Usage::plus));
    double fullS = columns.values().stream().mapToDouble(Usage::trackedS).max().orElse(0);

    var pattern = DateTimeFormatter.ofPattern(Texts.get("fleet.pattern." + grain), Texts.LOCALE);
    int labelEvery = (columns.size() + MOST_LABELS - 1) / MOST_LABELS;
    if (grain == Grain.QUARTER && labelEvery > 2) {
      labelEvery = (labelEvery + 3) / 4 * 4;
    }
    Div chart = Parts.box("fleet-columns");
    int index = grain == Grain.QUARTER ? columns.keySet().iterator().next().getMinute() / 15 : 0;
    for (var column : columns.entrySet()) {
      Div bar = Doing.bar(column.getValue(), fullS);
      String label = pattern.format(column.getKey());
      bar.setTitle(describe(label, column.getValue()));
      if (index++ % labelEvery == 0) {
        bar.getElement().setAttribute("data-label", label);
      }
      chart.add(bar);
    }
    String title = Texts.get("fleet.timeline." + grain);
    chart
        .getElement()
        .setAttribute("role", "img")
        .setAttribute("aria-label", Texts.get("fleet.timeline.description", title));
    chart.getElement().setAttribute("data-top", Figures.time(fullS));
    Header header = new Header(new H2(title));
    Stream.of(Doing.values()).map(Doing::key).forEach(header::add);
    add(header, chart);
  }

  private static String describe(String label, Usage usage) {
    return Texts.get(
        "fleet.column",
        label,
        Figures.time(usage.loadedS()),
        Figures.time(usage.emptyS()),
        Figures.time(usage.idleS()),
        Figures.distance(usage.distanceM()));
  }
}
