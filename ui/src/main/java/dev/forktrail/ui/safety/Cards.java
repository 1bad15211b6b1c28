package dev.forktrail.ui.safety;

import static dev.forktrail.ui.safety.Wording.count;
import static dev.forktrail.ui.safety.Wording.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import dev.forktrail.service.safety.HotSpot;
import dev.forktrail.service.safety.SafetySummary;
import dev.forktrail.service.safety.SafetySummary.Group;
import dev.forktrail.service.safety.Tally;
import dev.forktrail.ui.shell.EmptyState;
import dev.forktrail.ui.stock.Parts;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The parts of a summary, as both the page and the report show them. */
final class Cards {
  private Cards() {}

  static Section card(String key, Component... content) {
    Section card = new Section(new H3(text(key + ".title")));
    card.addClassNames("safety-card", "safety-" + key);
    card.add(content);
    return card;
  }

  static Span note(String key, Object... values) {
    return Parts.text("safety-note", text(key, values));
  }

  static Component figures(SafetySummary summary) {
    Tally total = summary.total();
    return Parts.box(
        "safety-figures",
        figure("nearMisses", count(total.nearMisses()), count(summary.dismissed())),
        figure("severe", count(total.severe()), count(total.nearMisses())),
        figure("rate", Wording.rate(total.perKm()), Wording.tenths(total.distanceKm())),
        figure("unreviewed", count(summary.unreviewed()), count(summary.confirmed())));
  }

  private static Component figure(String key, String value, String aside) {
    return Parts.box(
        "safety-figure",
        new Span(text("figure." + key)),
        Parts.text("safety-value", value),
        note("figure." + key + ".aside", aside));
  }

  static Component hotSpots(List<HotSpot> spots, Function<HotSpot, Component> name) {
    if (spots.isEmpty()) {
      return card("spots", new EmptyState(VaadinIcon.CHECK_CIRCLE_O, "safety.empty"));
    }
    Table table = new Table("place", "nearMisses", "severe", "distance", "risk");
    double most = most(spots.stream().map(HotSpot::riskPerKm));
    for (int i = 0; i < spots.size(); i++) {
      HotSpot spot = spots.get(i);
      Span where = Parts.text("safety-note", Wording.coordinates(spot.x(), spot.y()));
      where.setVisible(spot.zone() != null || spot.gate() != null);
      Div place =
          Parts.box(
              "safety-spot",
              Parts.text("safety-rank", Integer.toString(i + 1)),
              new Div(name.apply(spot), where));
      row(table, place, spot.tally(), bar(spot.riskPerKm(), most));
    }
    return card("spots", table, note("spots.help"));
  }

  static List<Component> trends(SafetySummary summary) {
    Div byTime =
        Parts.box("safety-stack", card("hours", new Columns(summary.byHour(), hour -> hour)));
    if (summary.byDay().size() > 2) {
      byTime.add(card("days", Columns.ofDays(summary.byDay())));
    }
    byTime.add(card("shifts", groups("shift", summary.byShift())));
    List<Group> forklifts = summary.byForklift();
    return List.of(
        byTime,
        forklifts == null
            ? card("forklifts", new EmptyState(VaadinIcon.EYE_SLASH, "safety.private"))
            : card("forklifts", groups("forklift", forklifts), note("forklifts.help")));
  }

  private static Component groups(String heading, List<Group> groups) {
    Table table = new Table(heading, "nearMisses", "severe", "distance", "rate");
    double most = most(groups.stream().map(group -> group.tally().perKm()));
    for (Group group : groups) {
      row(table, group.name(), group.tally(), bar(group.tally().perKm(), most));
    }
    return table;
  }

  private static void row(Table table, Object name, Tally tally, Component bar) {
    table.row(
        name,
        count(tally.nearMisses()),
        count(tally.severe()),
        Wording.km(tally.distanceKm()),
        bar);
  }

  private static Component bar(@Nullable Double perKm, double most) {
    return Parts.box(
        "safety-rate", sized("safety-bar", perKm, most), new Span(Wording.rate(perKm)));
  }

  /** A bar, whose share of the longest one the styles find in {@code --share}. */
  static Div sized(String className, @Nullable Double value, double most) {
    Div bar = Parts.box(className);
    double share = value == null || most == 0 ? 0 : value / most;
    bar.getStyle().set("--share", String.format(Locale.ROOT, "%.3f", share));
    return bar;
  }

  static double most(Stream<@Nullable Double> values) {
    return values.mapToDouble(value -> value == null ? 0 : value).max().orElse(0);
  }
}
