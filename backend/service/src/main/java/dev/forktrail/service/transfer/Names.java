package dev.forktrail.service.transfer;

import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.recording.table.Cell;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the id of a zone or slot from what a person typed, in any letter case. */
final class Names {
  private final String kind;
  private final Set<String> ids = new HashSet<>();
  private final Map<String, List<String>> byFoldedId = new HashMap<>();
  private final Map<String, List<String>> byFoldedName = new HashMap<>();

  private Names(String kind) {
    this.kind = kind;
  }

  static Names ofZones(SiteModel site) {
    var names = new Names("zone");
    site.zones()
        .forEach(
            zone -> {
              names.add(zone.id());
              names
                  .byFoldedName
                  .computeIfAbsent(folded(zone.name()), key -> new ArrayList<>())
                  .add(zone.id());
            });
    return names;
  }

  static Names ofSlots(SiteModel site) {
    var names = new Names("slot");
    site.slots().forEach(slot -> names.add(slot.id()));
    return names;
  }

  void add(String id) {
    if (ids.add(id)) {
      byFoldedId.computeIfAbsent(folded(id), key -> new ArrayList<>()).add(id);
    }
  }

  /** The known id that is meant, else the text as it is; null for an empty cell. */
  @Nullable String resolve(Cell cell) {
    String text = cell.code();
    if (text.isEmpty() || ids.contains(text)) {
      return text.isEmpty() ? null : text;
    }
    String key = folded(text);
    List<String> found =
        byFoldedId.getOrDefault(key, byFoldedName.getOrDefault(key, List.of(text)));
    if (found.size() > 1) {
      throw new IllegalArgumentException(
          "This could be " + kind + " " + String.join(" or ", found) + "; write its id exactly");
    }
    return found.get(0);
  }

  private static String folded(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC).toUpperCase(Locale.ROOT);
  }
}
