package dev.forktrail.ui.health;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Article;
import com.vaadin.flow.component.html.DescriptionList;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Span;
import dev.forktrail.engine.health.Device;
import dev.forktrail.engine.site.Gate;
import dev.forktrail.service.health.ProblemView;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.stock.Parts;
import dev.forktrail.ui.stock.SiteWords;
import java.time.Duration;
import java.util.Objects;
import java.util.stream.Collectors;

/** One open problem: what, where, why and what to do. */
final class ProblemCard extends Article {
  ProblemCard(ProblemView problem, SiteWords words) {
    addClassNames("panel", "health-problem");
    getElement().setAttribute("data-state", problem.severity().name());
    var advice = new DescriptionList();
    advice.add(
        new DescriptionList.Term(Texts.get("health.evidence")),
            new DescriptionList.Description(problem.evidence()),
        new DescriptionList.Term(Texts.get("health.cause")),
            new DescriptionList.Description(problem.likelyCause()),
        new DescriptionList.Term(Texts.get("health.nextStep")),
            new DescriptionList.Description(problem.nextStep()));
    add(
        new Header(
            Parts.text("health-severity", Texts.get("health.state." + problem.severity())),
            new H3(problem.title()),
            Parts.text("muted", Texts.get("health.since", words.time(problem.since())))),
        Parts.text("strong", name(problem.device(), words)),
        advice);
  }

  static Component endedRow(ProblemView problem, SiteWords words) {
    Duration lasted = Duration.between(problem.since(), Objects.requireNonNull(problem.ended()));
    return new Div(
        new Span(SiteWords.joined(problem.title(), name(problem.device(), words))),
        Parts.text(
            "muted", Texts.get("health.lasted", words.time(problem.since()), length(lasted))));
  }

  /** A technician finds a reader or an antenna by the gates that it serves. */
  private static String name(Device device, SiteWords words) {
    String gates =
        words.model().gates().stream()
            .filter(gate -> serves(device, gate))
            .map(gate -> Texts.get("stock.gate", gate.id()))
            .collect(Collectors.joining(", "));
    return SiteWords.joined(Texts.get("health.one." + device.kind(), device.id()), gates);
  }

  private static boolean serves(Device device, Gate gate) {
    String reader = gate.reader();
    return reader != null
        && (device.equals(Device.reader(reader))
            || gate.antennas().stream()
                .anyMatch(antenna -> device.equals(Device.antenna(reader, antenna.port()))));
  }

  private static String length(Duration time) {
    if (time.toMinutes() < 2) {
      return Texts.get("health.seconds", time.toSeconds());
    }
    return time.toHours() < 2
        ? Texts.get("details.minutes", time.toMinutes())
        : Texts.get("details.hours", time.toHours());
  }
}
