package dev.forktrail.ui.safety;

import com.vaadin.flow.component.Component;
import dev.forktrail.engine.site.Point;
import dev.forktrail.ui.map.Line;
import dev.forktrail.ui.map.Overlay;
import dev.forktrail.ui.replay.ReplayPlayer;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;

/** The replay of one record, from a little before it to a little after. */
final class Clip {
  private static final int BEFORE_S = 6;
  private static final int AFTER_S = 4;
  private static final double RADIUS_M = 14;
  private static final double RING_M = 2.5;

  private Clip() {}

  static Component of(
      Scope scope, Instant start, Instant end, List<String> forklifts, Point place) {
    var player = new ReplayPlayer(scope.services().replays(), scope.site());
    player.addClassName("safety-replay");
    player.show(start.minusSeconds(BEFORE_S), end.plusSeconds(AFTER_S), forklifts, scope.named());
    player.map().focusOn(place.x(), place.y(), RADIUS_M);
    player.map().showOverlay(new Overlay(null, List.of(ringAround(place)), List.of()));
    player.play();
    return player;
  }

  private static Line ringAround(Point place) {
    return new Line(
        "",
        IntStream.rangeClosed(0, 36)
            .mapToDouble(step -> Math.toRadians(10.0 * step))
            .mapToObj(
                rad ->
                    new Point(
                        place.x() + RING_M * Math.cos(rad), place.y() + RING_M * Math.sin(rad)))
            .toList());
  }
}
