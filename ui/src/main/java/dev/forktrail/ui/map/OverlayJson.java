package dev.forktrail.ui.map;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** The {@code Overlay} of {@code assets/map/types.js}. */
public final class OverlayJson {
  private OverlayJson() {}

  public static ObjectNode of(Overlay overlay) {
    ObjectNode root = JsonNodeFactory.instance.objectNode();
    Heat heat = overlay.heat();
    if (heat != null) {
      ObjectNode node = root.putObject("heat").put("cellM", heat.cellM());
      ArrayNode cells = node.put("legend", heat.legend()).putArray("cells");
      heat.cells().stream()
          .filter(cell -> Double.isFinite(cell.value()))
          .forEach(cell -> cells.addArray().add(cell.x()).add(cell.y()).add((float) cell.value()));
    }
    ArrayNode lines = root.putArray("lines");
    for (Line line : overlay.lines()) {
      lines.addObject().put("label", line.label()).set("points", MapJson.points(line.points()));
    }
    ArrayNode marks = root.putArray("marks");
    for (Mark mark : overlay.marks()) {
      ObjectNode node = marks.addObject().put("id", mark.id()).put("label", mark.label());
      node.put("x", mark.x()).put("y", mark.y());
    }
    return root;
  }
}
