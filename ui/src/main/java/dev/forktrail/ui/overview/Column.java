package dev.forktrail.ui.overview;

import com.vaadin.flow.component.Component;
import dev.forktrail.service.overview.Freshness;
import dev.forktrail.service.overview.SiteFigures;
import dev.forktrail.service.overview.SiteOrder;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.crossing.CrossingsView;
import dev.forktrail.ui.exception.ExceptionsView;
import dev.forktrail.ui.health.HealthView;
import dev.forktrail.ui.live.LiveView;
import dev.forktrail.ui.pallet.PalletsView;
import dev.forktrail.ui.safety.SafetyView;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.ToLongFunction;

/** The figures of a site, each with the page that says more about it. */
enum Column {
  FRESHNESS(SiteOrder.FRESHNESS, HealthView.class),
  FORKLIFTS(SiteOrder.FORKLIFTS, LiveView.class),
  PALLETS(SiteOrder.PALLETS, PalletsView.class),
  CROSSINGS(SiteOrder.CROSSINGS, CrossingsView.class),
  EXCEPTIONS(SiteOrder.EXCEPTIONS, ExceptionsView.class),
  NEAR_MISSES(SiteOrder.NEAR_MISSES, SafetyView.class),
  PROBLEMS(SiteOrder.PROBLEMS, HealthView.class);

  /** A figure in words, with a smaller addition and the class that colours it. */
  record Reading(String value, String note, String tone) {}

  final SiteOrder order;
  final Class<? extends Component> page;

  Column(SiteOrder order, Class<? extends Component> page) {
    this.order = order;
    this.page = page;
  }

  String heading() {
    return Texts.get("sites.heading." + name());
  }

  Reading of(SiteFigures site) {
    return this == FRESHNESS ? freshness(site) : sumOf(List.of(site));
  }

  Reading sumOf(List<SiteFigures> sites) {
    return switch (this) {
      case FRESHNESS ->
          share(sum(sites, site -> site.freshness() == Freshness.LIVE ? 1 : 0), sites.size());
      case FORKLIFTS ->
          share(sum(sites, SiteFigures::forkliftsTracked), sum(sites, SiteFigures::forklifts));
      case PALLETS -> count(sum(sites, SiteFigures::pallets), "plain");
      case CROSSINGS -> count(sum(sites, SiteFigures::crossingsToday), "plain");
      case EXCEPTIONS -> count(sum(sites, SiteFigures::openExceptions), "warn");
      case NEAR_MISSES -> count(sum(sites, SiteFigures::nearMisses), "plain");
      case PROBLEMS ->
          problems(sum(sites, SiteFigures::deviceProblems), sum(sites, SiteFigures::deviceFaults));
    };
  }

  private static Reading freshness(SiteFigures site) {
    Instant last = site.lastData();
    String tone =
        switch (site.freshness()) {
          case LIVE -> "good";
          case NO_DATA -> "zero";
          case SILENT -> "warn";
          case STALLED -> "bad";
        };
    return new Reading(
        Texts.get("sites.freshness." + site.freshness()),
        last == null || site.freshness() == Freshness.LIVE ? "" : age(last),
        tone);
  }

  private static String age(Instant time) {
    Duration age = Duration.between(time, Instant.now());
    if (age.toDays() >= 2) {
      return Texts.get("sites.days", age.toDays());
    }
    return age.toHours() >= 2
        ? Texts.get("sites.hours", age.toHours())
        : Texts.get("sites.minutes", Math.max(1, age.toMinutes()));
  }

  private static Reading problems(long problems, long faults) {
    return faults == 0
        ? count(problems, "warn")
        : new Reading(
            number(problems),
            Texts.get("sites.faults." + Math.min(faults, 2), number(faults)),
            "bad");
  }

  private static Reading share(long part, long whole) {
    return new Reading(
        number(part), Texts.get("sites.of", number(whole)), part == 0 ? "zero" : "plain");
  }

  private static Reading count(long count, String tone) {
    return new Reading(number(count), "", count == 0 ? "zero" : tone);
  }

  private static long sum(List<SiteFigures> sites, ToLongFunction<SiteFigures> figure) {
    return sites.stream().mapToLong(figure).sum();
  }

  private static String number(long value) {
    return String.format(Texts.LOCALE, "%,d", value);
  }
}
