package dev.forktrail.ui.crossing;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.router.QueryParameters;
import dev.forktrail.service.crossing.CrossingView;
import dev.forktrail.ui.Texts;
import java.time.ZoneId;
import java.util.Map;
import java.util.TreeMap;

/** What was decided about a crossing, and why. */
class Verdict extends Section {
  Verdict(CrossingView crossing, String site, ZoneId zone) {
    Double speedMps = crossing.speedMps();
    String speed =
        speedMps == null
            ? Texts.get("crossings.unmeasured")
            : Texts.get("crossings.mps", String.format(Texts.LOCALE, "%.1f", speedMps));
    Div pallets = fact("pallets", crossing.pallets().isEmpty() ? Texts.get("feed.noPallet") : "");
    for (String sscc : crossing.pallets()) {
      String query =
          QueryParameters.simple(new TreeMap<>(Map.of("q", sscc, "site", site))).getQueryString();
      pallets.add(new Anchor("pallets?" + query, sscc));
    }
    Div facts =
        new Div(
            fact("confidence", Texts.get("crossings.percent", Wording.percent(crossing))),
            fact("speed", speed),
            fact("forklift", Wording.forklift(crossing)),
            pallets);
    facts.addClassName("crossing-facts");
    UnorderedList reasons = new UnorderedList();
    crossing.reasons().forEach(reason -> reasons.add(new ListItem(reason)));
    add(
        new Header(
            Wording.badge(crossing),
            new H2(Texts.get("crossings.heading", crossing.gate())),
            new Span(Wording.time(crossing, zone, "crossings.fullPattern"))),
        facts,
        new H3(Texts.get("crossings.reasons")),
        reasons);
  }

  private static Div fact(String name, String value) {
    return new Div(new Span(Texts.get("crossings." + name)), new Span(value));
  }
}
