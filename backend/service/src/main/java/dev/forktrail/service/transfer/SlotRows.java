package dev.forktrail.service.transfer;

import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SiteCheck;
import dev.forktrail.engine.site.SiteFault;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.site.Slot;
import dev.forktrail.recording.table.Cell;
import dev.forktrail.recording.table.Decimals;
import dev.forktrail.recording.table.Spreadsheet;
import dev.forktrail.recording.table.Spreadsheet.Line;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Merges the rows of a file into a site's slots, by id. */
final class SlotRows {

  private static final Pattern POINTER = Pattern.compile("/slots/(\\d+)/(?:position/)?(\\w+)");

  private final Spreadsheet sheet;
  private final SiteModel site;
  private final Findings findings;
  private final Decimals decimals;
  private final Names zones;
  private final Names ids;
  private final Map<String, Slot> known = new LinkedHashMap<>();

  SlotRows(Spreadsheet sheet, ImportOptions options, SiteModel site, Findings findings) {
    this.sheet = sheet;
    this.site = site;
    this.findings = findings;
    decimals = new Decimals(sheet, List.of("x", "y", "capacity"), options.decimal());
    zones = Names.ofZones(site);
    ids = Names.ofSlots(site);
    site.slots().forEach(slot -> known.put(slot.id(), slot));
    findings.note(decimals.understanding());
  }

  /** The model with the file's slots. It is of use only if the findings are clean. */
  SiteModel merged() {
    Map<String, Slot> merged = new LinkedHashMap<>(known);
    Map<String, Line> lines = new LinkedHashMap<>();
    for (Line row : sheet.rows()) {
      String id = findings.read(row, "id", ids::resolve);
      if (id == null) {
        findings.fault(row, "id", "A slot needs an id");
      } else if (findings.isFirst(row, "id", id)) {
        ids.add(id);
        merged.put(id, slot(row, id));
        lines.put(id, row);
      }
    }
    SiteModel model = site.withSlots(List.copyOf(merged.values()));
    check(model, lines);
    for (Slot slot : model.slots()) {
      Line row = lines.get(slot.id());
      Slot before = known.get(slot.id());
      if (row != null) {
        findings.compare(row, slot.id(), before == null ? null : values(before), values(slot));
      }
    }
    return model;
  }

  private Slot slot(Line row, String id) {
    Slot was = known.getOrDefault(id, new Slot(id, "", new Point(0, 0), 1));
    for (String column : List.of("zone", "x", "y")) {
      if (!known.containsKey(id) && row.cell(column).isEmpty()) {
        findings.fault(
            row,
            column,
            sheet.has(column) ? "A new slot needs a value here" : "A new slot needs this column");
      }
    }
    return new Slot(
        id,
        valueOr(was.zone(), row, "zone", zones::resolve),
        new Point(
            valueOr(was.position().x(), row, "x", decimals::of),
            valueOr(was.position().y(), row, "y", decimals::of)),
        valueOr(was.capacity(), row, "capacity", this::count));
  }

  private <T> T valueOr(T was, Line row, String column, Function<Cell, @Nullable T> parser) {
    T value = row.cell(column).isEmpty() ? null : findings.read(row, column, parser);
    return value == null ? was : value;
  }

  private int count(Cell cell) {
    double value = decimals.of(cell);
    if (value != (int) value) {
      throw new IllegalArgumentException(
          "A capacity is a whole number of pallets, but this reads as " + value);
    }
    return (int) value;
  }

  private void check(SiteModel model, Map<String, Line> lines) {
    for (SiteFault fault : SiteCheck.faultsOf(model)) {
      Matcher at = POINTER.matcher(fault.pointer());
      Line row =
          at.matches() ? lines.get(model.slots().get(Integer.parseInt(at.group(1))).id()) : null;
      if (row == null) {
        findings.faultOfFile(fault.detail() + " (at " + fault.pointer() + " of the site model)");
      } else {
        findings.fault(row, at.group(2), fault.detail());
      }
    }
  }

  private static Map<String, Object> values(Slot slot) {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("zone", slot.zone());
    values.put("x", slot.position().x());
    values.put("y", slot.position().y());
    values.put("capacity", slot.capacity());
    return values;
  }
}
