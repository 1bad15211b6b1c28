package dev.forktrail.ui.wifi;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import dev.forktrail.engine.survey.Stretch;
import dev.forktrail.service.wifi.MarkedStretch;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The stands and drives so far, the latest first. */
final class StretchLog extends Div {
  private final transient Bench bench;
  private final transient Runnable onChange;
  private transient @Nullable List<MarkedStretch> shown;

  StretchLog(Bench bench, Runnable onChange) {
    this.bench = bench;
    this.onChange = onChange;
  }

  void show(List<MarkedStretch> stretches) {
    if (stretches.equals(shown)) {
      return;
    }
    shown = stretches;
    removeAll();
    if (stretches.isEmpty()) {
      add(Words.note("log.none"));
      return;
    }
    var rows = new Rows("wifi-stretches", "stretch", "state", "action");
    for (int i = stretches.size() - 1; i >= 0; i--) {
      MarkedStretch each = stretches.get(i);
      Stretch stretch = each.stretch();
      rows.row(
          Words.above(
              new Span(nameOf(each)), stretch.forklift() + " · " + bench.clock(stretch.startS())),
          state(each),
          Words.link(
              Words.text("log.discard"),
              () ->
                  change(
                      () -> bench.marks().discard(bench.site(), stretch.forklift(), each.mark()))));
    }
    add(rows, new SureButton("log.clear", () -> change(() -> bench.marks().clear(bench.site()))));
  }

  private void change(Runnable action) {
    bench.change(user -> action.run());
    onChange.run();
  }

  private static String nameOf(MarkedStretch each) {
    String to = each.toPoint();
    if (to == null) {
      return Words.text("log.left", each.fromPoint());
    }
    return Words.text(each.stretch().isStand() ? "log.stand" : "log.drive", each.fromPoint(), to);
  }

  private static Component state(MarkedStretch each) {
    if (each.open()) {
      return Words.badge("doubt", each.toPoint() == null ? "log.driving" : "log.standing");
    } else if (each.flaw() != null) {
      return Words.above(Words.badge("bad", "log.leftOut"), Words.text("flaw." + each.flaw()));
    }
    return Words.badge(
        "good", "seconds", Math.round(each.stretch().endS() - each.stretch().startS()));
  }
}
