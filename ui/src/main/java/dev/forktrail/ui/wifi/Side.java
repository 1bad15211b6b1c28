package dev.forktrail.ui.wifi;

import com.vaadin.flow.component.html.Div;
import dev.forktrail.engine.site.Point;
import dev.forktrail.ui.map.Mark;
import java.util.HashMap;
import java.util.Map;

/** A tab's content. It hears what the user does on the map. */
class Side extends Div {
  private final transient Map<String, Runnable> actions = new HashMap<>();

  /** A mark for the map that does something when it is pressed. */
  final Mark mark(String id, Point place, String label, Runnable action) {
    actions.put(id, action);
    return new Mark(id, place.x(), place.y(), label);
  }

  final void pressed(String mark) {
    actions.getOrDefault(mark, () -> {}).run();
  }

  void picked(Point place) {}
}
