package dev.forktrail.ui.crossing;

import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import dev.forktrail.service.crossing.CrossingView;
import dev.forktrail.ui.Texts;
import java.time.ZoneId;

/** One crossing in the list. */
class CrossingButton extends NativeButton {
  CrossingButton(CrossingView crossing, ZoneId zone) {
    Span gate = new Span(crossing.gate() + " · " + Wording.forklift(crossing));
    Span time = new Span(Wording.time(crossing, zone, "crossings.listPattern"));
    int pallets = crossing.pallets().size();
    String load =
        switch (pallets) {
          case 0 -> Texts.get("feed.noPallet");
          case 1 -> crossing.pallets().get(0);
          default -> Texts.get("crossings.palletCount", pallets);
        };
    Span confidence = new Span(Texts.get("feed.confidence", Wording.percent(crossing)));
    addClassName("crossing-choice");
    add(Wording.badge(crossing), gate, time, new Span(load), confidence);
  }

  void mark(boolean chosen) {
    getElement().setAttribute("aria-current", Boolean.toString(chosen));
  }
}
