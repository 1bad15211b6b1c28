package dev.forktrail.ui.crossing;

import com.vaadin.flow.component.html.Span;
import dev.forktrail.service.crossing.CrossingView;
import dev.forktrail.ui.Texts;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Objects;

/** How the list and the verdict both put a crossing. */
final class Wording {
  private Wording() {}

  static Span badge(CrossingView crossing) {
    Span badge = new Span(Texts.get("feed.action." + crossing.action()));
    badge.addClassNames("direction", crossing.action().name());
    return badge;
  }

  static String forklift(CrossingView crossing) {
    return Objects.requireNonNullElse(crossing.forklift(), Texts.get("feed.noForklift"));
  }

  static String time(CrossingView crossing, ZoneId zone, String patternKey) {
    return DateTimeFormatter.ofPattern(Texts.get(patternKey), Texts.LOCALE)
        .format(crossing.time().atZone(zone));
  }

  /** Rounded down, as in the live feed. */
  static int percent(CrossingView crossing) {
    return (int) (crossing.confidence() * 100 + 1e-9);
  }
}
