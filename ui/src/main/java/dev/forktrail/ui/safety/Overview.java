package dev.forktrail.ui.safety;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.activity.Traffic;
import dev.forktrail.service.safety.HotSpot;
import dev.forktrail.service.safety.SafetySummary;
import dev.forktrail.service.safety.Tally;
import dev.forktrail.ui.map.Heat;
import dev.forktrail.ui.map.HeatCell;
import dev.forktrail.ui.map.MapJson;
import dev.forktrail.ui.map.Mark;
import dev.forktrail.ui.map.Overlay;
import dev.forktrail.ui.map.SiteMap;
import dev.forktrail.ui.period.Period;
import dev.forktrail.ui.stock.Parts;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The heat map, the hot spots and the trends. */
final class Overview extends Tab {
  private final transient Scope scope;
  private final transient Consumer<HotSpot> open;
  private final SiteMap map = new SiteMap();
  private final Div figures = new Div();
  private final Div spots = Parts.box("safety-stack");
  private final Div trends = Parts.box("safety-pair");
  private transient @Nullable SiteModel shownPlan;
  private transient @Nullable List<HotSpot> shownSpots;

  Overview(Scope scope, Consumer<HotSpot> open) {
    this.scope = scope;
    this.open = open;
    addClassName("safety-stack");
    add(figures, Parts.box("safety-pair", Cards.card("map", map), spots), trends);
    map.addMarkListener(
        id ->
            Objects.requireNonNullElse(shownSpots, List.<HotSpot>of()).stream()
                .filter(spot -> Encounters.idOf(spot).equals(id))
                .findFirst()
                .ifPresent(open));
  }

  @Override
  void show(Period period) {
    SafetySummary summary = scope.summary(period);
    SiteModel plan = scope.model();
    if (!plan.equals(shownPlan)) {
      shownPlan = plan;
      map.showPlan(MapJson.plan(plan));
    }
    map.showOverlay(overlay(summary));
    figures.removeAll();
    figures.add(Cards.figures(summary));
    if (!summary.hotSpots().equals(shownSpots)) {
      shownSpots = summary.hotSpots();
      spots.removeAll();
      spots.add(Cards.hotSpots(summary.hotSpots(), this::link));
    }
    trends.removeAll();
    if (!summary.total().equals(Tally.NONE)) {
      trends.add(Cards.trends(summary));
    }
  }

  private Component link(HotSpot spot) {
    NativeButton link = new NativeButton(Wording.place(spot), click -> open.accept(spot));
    link.addClassName("safety-link");
    return link;
  }

  private static Overlay overlay(SafetySummary summary) {
    List<HeatCell> cells =
        summary.cells().stream()
            .map(cell -> new HeatCell(cell.x(), cell.y(), cell.perKm()))
            .toList();
    List<Mark> marks = new ArrayList<>();
    for (HotSpot spot : summary.hotSpots()) {
      marks.add(
          new Mark(Encounters.idOf(spot), spot.x(), spot.y(), Integer.toString(marks.size() + 1)));
    }
    Heat heat =
        cells.isEmpty() ? null : new Heat(Traffic.CELL_M, cells, Wording.text("map.legend"));
    return new Overlay(heat, List.of(), marks);
  }
}
