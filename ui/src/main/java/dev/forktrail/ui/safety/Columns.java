package dev.forktrail.ui.safety;

import static dev.forktrail.ui.safety.Wording.text;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import dev.forktrail.service.safety.SafetySummary.Group;
import dev.forktrail.service.safety.Tally;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.stock.Parts;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Two column charts over one axis: the number of near misses, and their rate. */
final class Columns extends Div {
  private static final int MOST_LABELS = 12;
  private static final int MOST_VALUES = 31;

  Columns(List<Group> groups, Function<String, String> label) {
    addClassName("safety-columns");
    double mostCount =
        Cards.most(groups.stream().map(group -> (double) group.tally().nearMisses()));
    double mostRate = Cards.most(groups.stream().map(group -> group.tally().perKm()));
    boolean roomy = groups.size() <= MOST_VALUES;
    int labelEvery = (groups.size() + MOST_LABELS - 1) / MOST_LABELS;
    Div plot = Parts.box("safety-plot");
    plot.setClassName("dense", !roomy);
    for (int i = 0; i < groups.size(); i++) {
      Tally tally = groups.get(i).tally();
      String name = label.apply(groups.get(i).name());
      String count = Wording.count(tally.nearMisses());
      String rate = Wording.rate(tally.perKm());
      Div counted = Cards.sized("safety-count", (double) tally.nearMisses(), mostCount);
      counted.add(
          Cards.sized("safety-severe", (double) tally.severe(), (double) tally.nearMisses()));
      boolean valued = roomy && tally.nearMisses() > 0;
      Div column =
          new Div(
              Parts.box("safety-well", new Span(valued ? count : ""), counted),
              Parts.box(
                  "safety-well",
                  new Span(valued ? rate : ""),
                  Cards.sized("safety-per-km", tally.perKm(), mostRate)),
              Parts.text("safety-tick", i % labelEvery == 0 ? name : ""));
      String words = text("chart.column", name, count, tally.severe(), rate);
      column.setTitle(words);
      column.getElement().setAttribute("role", "img").setAttribute("aria-label", words);
      plot.add(column);
    }
    add(
        Parts.box(
            "safety-key",
            Parts.text("safety-count", text("column.nearMisses")),
            Parts.text("safety-severe", text("chart.severe")),
            Parts.text("safety-per-km", text("chart.rate"))),
        plot);
  }

  /** Days without driving keep their place on the axis. */
  static Columns ofDays(List<Group> days) {
    Map<String, Tally> tallies = days.stream().collect(Collectors.toMap(Group::name, Group::tally));
    LocalDate last = LocalDate.parse(days.get(days.size() - 1).name());
    var format = DateTimeFormatter.ofPattern(Texts.get("feed.dayPattern"), Texts.LOCALE);
    return new Columns(
        LocalDate.parse(days.get(0).name())
            .datesUntil(last.plusDays(1))
            .map(LocalDate::toString)
            .map(day -> new Group(day, tallies.getOrDefault(day, Tally.NONE)))
            .toList(),
        day -> format.format(LocalDate.parse(day)));
  }
}
