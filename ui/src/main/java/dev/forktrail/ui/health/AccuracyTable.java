package dev.forktrail.ui.health;

import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Section;
import dev.forktrail.service.health.Accuracies;
import dev.forktrail.service.health.GateAccuracy;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.stock.Parts;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Each gate's verdicts against its photocells; hidden on a site that has none. */
final class AccuracyTable extends Section {
  private final HtmlContainer body = new HtmlContainer("tbody");

  AccuracyTable() {
    HtmlContainer headings = new HtmlContainer("tr");
    Stream.of("gate", "accuracy", "right", "reversed", "uncertain", "missed", "invented")
        .forEach(key -> headings.add(heading("col", Texts.get("health.column." + key))));
    addClassNames("panel", "health-section", "health-accuracy");
    add(
        new Header(
            new H3(Texts.get("health.accuracy")),
            Parts.text("muted", Texts.get("health.days", Accuracies.USUAL_DAYS))),
        new HtmlContainer("table", new HtmlContainer("thead", headings), body));
  }

  void show(List<GateAccuracy> gates) {
    setVisible(!gates.isEmpty());
    body.removeAll();
    for (GateAccuracy gate : gates) {
      HtmlContainer row =
          new HtmlContainer("tr", heading("row", gate.gate()), cell("td", share(gate)));
      LongStream.of(gate.right(), gate.reversed(), gate.uncertain(), gate.missed(), gate.invented())
          .forEach(count -> row.add(cell("td", String.format(Texts.LOCALE, "%,d", count))));
      body.add(row);
    }
  }

  /** Rounded down, so that a gate with a wrong verdict never shows 100%. */
  private static String share(GateAccuracy gate) {
    return gate.accuracy() == null
        ? Texts.get("health.noPasses")
        : String.format(Locale.ROOT, "%.1f%%", Math.floor(gate.accuracy() * 1000 + 1e-9) / 10);
  }

  private static HtmlContainer heading(String scope, String text) {
    HtmlContainer heading = cell("th", text);
    heading.getElement().setAttribute("scope", scope);
    return heading;
  }

  private static HtmlContainer cell(String tag, String text) {
    HtmlContainer cell = new HtmlContainer(tag);
    cell.setText(text);
    return cell;
  }
}
