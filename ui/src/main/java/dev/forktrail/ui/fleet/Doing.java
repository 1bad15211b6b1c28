package dev.forktrail.ui.fleet;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import dev.forktrail.service.activity.Usage;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.stock.Parts;

/**
 * The three ways that a forklift spends its time. Each has a fill of its own, not only a colour.
 */
enum Doing {
  LOADED,
  EMPTY,
  IDLE;

  double seconds(Usage usage) {
    return switch (this) {
      case LOADED -> usage.loadedS();
      case EMPTY -> usage.emptyS();
      case IDLE -> usage.idleS();
    };
  }

  String title() {
    return Texts.get("fleet." + name());
  }

  Span key() {
    return marked(Parts.text("fleet-key", title()));
  }

  /** All three, one after the other, in a bar that is full at {@code fullS}. */
  static Div bar(Usage usage, double fullS) {
    Div bar = Parts.box("fleet-bar");
    for (Doing doing : values()) {
      Span part = doing.marked(new Span());
      part.getStyle().set("flex-basis", Figures.percent(doing.seconds(usage), fullS));
      bar.add(part);
    }
    return bar;
  }

  private Span marked(Span span) {
    span.getElement().setAttribute("data-doing", name());
    return span;
  }
}
