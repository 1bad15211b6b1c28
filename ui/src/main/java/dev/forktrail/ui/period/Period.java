package dev.forktrail.ui.period;

import dev.forktrail.ui.Texts;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;

/** A stretch of time; its end is exclusive. */
public record Period(Instant from, Instant to) {
  public Duration length() {
    return Duration.between(from, to);
  }

  /** Both ends, as the site's clocks show them. */
  public String inWords(ZoneId zone) {
    return Texts.get(
        "period.span", inWords(from, zone), inWords(to, zone), zone.getId().replace('_', ' '));
  }

  public static String inWords(Instant time, ZoneId zone) {
    return DateTimeFormatter.ofPattern(Texts.get("period.timePattern"), Texts.LOCALE)
        .format(time.atZone(zone));
  }
}
