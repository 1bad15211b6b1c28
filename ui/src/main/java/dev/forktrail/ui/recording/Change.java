package dev.forktrail.ui.recording;

import static dev.forktrail.ui.recording.Words.text;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One setting that differs between two site models, in words. */
record Change(String setting, String before, String after) {
  static List<Change> between(JsonNode before, JsonNode after) {
    List<Change> changes = new ArrayList<>();
    collect("", "", before, after, changes);
    return changes;
  }

  private static void collect(
      String path, String field, JsonNode before, JsonNode after, List<Change> changes) {
    if (before.equals(after)) {
      return;
    }
    if (before.isObject() && after.isObject()) {
      before
          .fieldNames()
          .forEachRemaining(
              name ->
                  collect(
                      (path.isEmpty() ? "" : path + " · ") + Words.labelOf(name),
                      name,
                      before.path(name),
                      after.path(name),
                      changes));
    } else if (before.path(0).isObject() && before.size() == after.size()) {
      for (int i = 0; i < before.size(); i++) {
        collect(path + " " + nameOf(before.get(i), i), field, before.get(i), after.get(i), changes);
      }
    } else {
      changes.add(new Change(path, inWords(field, before), inWords(field, after)));
    }
  }

  private static String nameOf(JsonNode item, int index) {
    return Stream.of("id", "bssid", "port", "name")
        .filter(item::hasNonNull)
        .map(key -> item.get(key).asText())
        .findFirst()
        .orElse(Integer.toString(index + 1));
  }

  private static String inWords(String field, JsonNode value) {
    if (value.isNumber()) {
      double shown = field.endsWith("Rad") ? Math.toDegrees(value.asDouble()) : value.asDouble();
      return Double.isFinite(shown)
          ? BigDecimal.valueOf(shown)
              .setScale(3, RoundingMode.HALF_EVEN)
              .stripTrailingZeros()
              .toPlainString()
          : value.asText();
    }
    if (value.isBoolean()) {
      return text("value." + value.asBoolean());
    }
    if (value.isTextual()) {
      return value.asText();
    }
    if (value.path(0).isValueNode()) {
      return IntStream.range(0, value.size())
          .mapToObj(i -> value.get(i).asText())
          .collect(Collectors.joining(", "));
    }
    if (value.isArray()) {
      return value.isEmpty() ? text("value.none") : text("value.items", value.size());
    }
    return text(value.isObject() ? "value.set" : "value.unset");
  }
}
