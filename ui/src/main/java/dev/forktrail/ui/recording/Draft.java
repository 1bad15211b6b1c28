package dev.forktrail.ui.recording;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forktrail.engine.site.SafetySettings;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.api.Json;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The settings on trial. They are edited as JSON, so an edit leaves every other field as it is. */
final class Draft {
  private final SiteModel inForce;
  private final JsonNode before;
  private final Runnable onEdit;
  private JsonNode tree;

  Draft(SiteModel inForce, Runnable onEdit) {
    this.inForce = inForce;
    this.onEdit = onEdit;
    before = treeOf(inForce);
    tree = before.deepCopy();
  }

  SiteModel inForce() {
    return inForce;
  }

  SiteModel model() {
    return Json.read(tree.toString(), SiteModel.class);
  }

  JsonNode at(String pointer) {
    return tree.at(pointer);
  }

  void set(String pointer, @Nullable Object value) {
    JsonPointer place = JsonPointer.compile(pointer);
    ((ObjectNode) tree.at(place.head()))
        .set(
            place.last().getMatchingProperty(),
            value == null ? null : Json.read(Json.write(value), JsonNode.class));
    onEdit.run();
  }

  void replace(SiteModel model) {
    tree = treeOf(model);
    onEdit.run();
  }

  List<Change> changes() {
    return Change.between(before, tree);
  }

  private static JsonNode treeOf(SiteModel model) {
    SiteModel whole =
        model.safety() == null ? model.toBuilder().safety(SafetySettings.USUAL).build() : model;
    return Json.read(Json.write(whole), JsonNode.class);
  }
}
