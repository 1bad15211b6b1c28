package dev.forktrail.ui.live;

import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import dev.forktrail.engine.event.Action;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.crossing.CrossingView;
import dev.forktrail.ui.Texts;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** One crossing in the feed. */
class CrossingRow extends ListItem {
  private static final int MAX_PALLETS_SHOWN = 3;
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern(Texts.get("feed.timePattern"), Texts.LOCALE);
  private static final DateTimeFormatter DAY =
      DateTimeFormatter.ofPattern(Texts.get("feed.dayPattern"), Texts.LOCALE);

  CrossingRow(CrossingView crossing, SiteModel site) {
    ZonedDateTime time = crossing.time().atZone(ZoneId.of(site.timeZone()));
    // Rounded down, so that no verdict looks surer than it is.
    int percent = (int) (crossing.confidence() * 100 + 1e-9);
    addClassName("crossing");
    add(
        badge(crossing.action()),
        part("gate", crossing.gate()),
        part("time", TIME.format(time)),
        part("route", route(crossing, site)),
        part("day", DAY.format(time)),
        load(crossing.pallets()),
        part("confidence", Texts.get("feed.confidence", percent)));
  }

  private static Span badge(Action action) {
    VaadinIcon icon =
        switch (action) {
          case IN -> VaadinIcon.SIGN_IN;
          case OUT -> VaadinIcon.SIGN_OUT;
          case UNCERTAIN -> VaadinIcon.QUESTION;
        };
    Span badge = new Span(icon.create(), new Span(Texts.get("feed.action." + action)));
    badge.addClassNames("action", action.name().toLowerCase(Locale.ROOT));
    return badge;
  }

  private static String route(CrossingView crossing, SiteModel site) {
    String forklift = Objects.requireNonNullElse(crossing.forklift(), Texts.get("feed.noForklift"));
    return site.gate(crossing.gate())
        .filter(gate -> crossing.action() != Action.UNCERTAIN)
        .map(gate -> crossing.action() == Action.IN ? gate.insideZone() : gate.outsideZone())
        .flatMap(site::zone)
        .map(zone -> Texts.get("feed.towards", forklift, zone.name()))
        .orElse(forklift);
  }

  private static Span load(List<String> pallets) {
    Span load = part("load", pallets.isEmpty() ? Texts.get("feed.noPallet") : "");
    pallets.stream().limit(MAX_PALLETS_SHOWN).forEach(sscc -> load.add(new Span(sscc)));
    if (pallets.size() > MAX_PALLETS_SHOWN) {
      load.add(new Span(Texts.get("feed.morePallets", pallets.size() - MAX_PALLETS_SHOWN)));
    }
    return load;
  }

  private static Span part(String className, String text) {
    Span part = new Span(text);
    part.addClassName(className);
    return part;
  }
}
