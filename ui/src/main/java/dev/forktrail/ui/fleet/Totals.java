package dev.forktrail.ui.fleet;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import dev.forktrail.service.activity.Usage;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.stock.Parts;

/** The whole fleet's figures, large. */
final class Totals extends Div {
  Totals(Usage total) {
    addClassName("fleet-totals");
    add(
        tile(
            new Span(Texts.get("fleet.distance")),
            Figures.distance(total.distanceM()),
            Texts.get(
                "fleet.splitDistance",
                Figures.distance(total.loadedM()),
                Figures.distance(total.emptyM()))));
    for (Doing doing : Doing.values()) {
      double seconds = doing.seconds(total);
      add(
          tile(
              doing.key(),
              Figures.time(seconds),
              Texts.get("fleet.ofTracked", Figures.share(seconds, total.trackedS()))));
    }
  }

  private static Div tile(Span title, String figure, String detail) {
    return new Div(title, Parts.text("fleet-figure", figure), new Span(detail));
  }
}
