package dev.forktrail.ui.wifi;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import dev.forktrail.engine.site.Point;
import dev.forktrail.ui.map.MapJson;
import dev.forktrail.ui.map.Overlay;
import dev.forktrail.ui.map.SiteMap;
import dev.forktrail.ui.period.Address;
import dev.forktrail.ui.stock.Parts;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The tabs, the map, and beside it the open tab. */
final class WifiPanel extends Div {
  private enum Step {
    COVERAGE,
    ACCESS_POINTS,
    SURVEY,
    RESULT,
    CHECK;

    String code() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  private final transient Bench bench;
  private final Map<Step, NativeButton> tabs = new EnumMap<>(Step.class);
  private final Div side = Parts.box("wifi-side");
  private Side open = new Side();

  WifiPanel(Bench bench, String wanted) {
    this.bench = bench;
    addClassName("wifi");
    Div bar = Parts.box("wifi-tabs");
    for (Step step : Step.values()) {
      var tab =
          new NativeButton(
              Words.text("tab." + step),
              click -> {
                Address.put(this, Map.of("tab", step.code()));
                show(step);
              });
      tabs.put(step, tab);
      bar.add(tab);
    }
    SiteMap map = bench.map();
    map.addMarkListener(id -> open.pressed(id));
    map.getElement()
        .addEventListener(
            "map-pick",
            event ->
                open.picked(
                    new Point(
                        event.getEventData().getNumber("event.detail.x"),
                        event.getEventData().getNumber("event.detail.y"))))
        .addEventData("event.detail.x")
        .addEventData("event.detail.y");
    map.showPlan(MapJson.plan(bench.model()));
    side.getElement().setAttribute("tabindex", "0");
    add(bar, map, side);
    show(
        Stream.of(Step.values())
            .filter(step -> step.code().equals(wanted))
            .findFirst()
            .orElse(Step.COVERAGE));
  }

  private void show(Step step) {
    tabs.forEach(
        (each, tab) ->
            tab.getElement().setAttribute("aria-pressed", Boolean.toString(each == step)));
    getElement().setAttribute("data-tab", step.code());
    bench.map().showOverlay(Overlay.NONE);
    side.removeAll();
    open =
        switch (step) {
          case COVERAGE -> new CoverageSide(bench);
          case ACCESS_POINTS -> new AccessPointsSide(bench);
          case SURVEY -> new SurveySide(bench);
          case RESULT -> new ResultSide(bench);
          case CHECK -> new CheckSide(bench);
        };
    side.add(open);
  }
}
