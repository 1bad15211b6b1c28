package dev.forktrail.service.transfer;

import dev.forktrail.engine.site.AccessPoint;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SiteCheck;
import dev.forktrail.engine.site.SiteFault;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.recording.table.Cell;
import dev.forktrail.recording.table.Column;
import dev.forktrail.recording.table.Decimals;
import dev.forktrail.recording.table.Spreadsheet;
import dev.forktrail.recording.table.Spreadsheet.Line;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a file as access points, by BSSID. */
final class AccessPointRows {
  static final List<Column> COLUMNS =
      List.of(
          Column.of(
              "bssid",
              "ap bssid, bssid mac, radio mac, base radio mac, mac address, mac, ap mac, ap mac address, mac adresse, adresse mac"),
          Columns.coordinate("x"),
          Columns.coordinate("y"),
          Column.of(
              "heightM",
              "height, height metres, height meters, mounting height, mounting height m, ap height, z, z m, hohe, hohe m, hoehe, hauteur, altezza, altura"));
  private static final List<String> NUMBERS = List.of("x", "y", "heightM");

  private final Spreadsheet sheet;
  private final Findings findings;
  private final Decimals decimals;
  private final Map<String, AccessPoint> known = new HashMap<>();

  AccessPointRows(
      Spreadsheet sheet, ImportOptions options, List<AccessPoint> known, Findings findings) {
    this.sheet = sheet;
    this.findings = findings;
    known.forEach(each -> this.known.put(each.bssid(), each));
    decimals = new Decimals(sheet, NUMBERS, options.decimal());
    findings.note(decimals.understanding());
  }

  /** The result is of use only if the findings are clean. */
  List<AccessPoint> read() {
    List<AccessPoint> read = new ArrayList<>();
    for (Line row : sheet.rows()) {
      String bssid = findings.read(row, "bssid", AccessPointRows::bssidOf);
      if (bssid != null && findings.isFirst(row, "bssid", bssid)) {
        AccessPoint known = this.known.get(bssid);
        Map<String, Object> before = known == null ? null : values(known);
        var now =
            new AccessPoint(
                bssid,
                new Point(number(row, "x", before), number(row, "y", before)),
                number(row, "heightM", before));
        for (SiteFault fault :
            SiteCheck.faultsOf(SiteModel.builder().accessPoints(List.of(now)).build())) {
          findings.fault(
              row, fault.pointer().substring(fault.pointer().lastIndexOf('/') + 1), fault.detail());
        }
        findings.compare(row, bssid, before, values(now));
        read.add(now);
      }
    }
    return read;
  }

  private double number(Line row, String column, @Nullable Map<String, Object> before) {
    if (!row.cell(column).isEmpty()) {
      return Objects.requireNonNullElse(findings.read(row, column, decimals::of), 0.0);
    }
    if (before != null && before.get(column) instanceof Double kept) {
      return kept;
    }
    findings.fault(
        row,
        column,
        "A new access point needs "
            + (sheet.has(column) ? "a value here" : "this column, in metres"));
    return 0;
  }

  /** Controllers write an address with colons, dashes, dots or nothing between its digits. */
  private static String bssidOf(Cell cell) {
    String digits = new Cell(cell.code(), cell.kind()).folded().replaceAll("[\\s:.\\p{Pd}]", "");
    if (!digits.matches("\\p{XDigit}{12}")) {
      throw new IllegalArgumentException(
          "A BSSID has twelve hex digits, such as 02:00:00:00:00:01"
              + (digits.matches("\\d+")
                  ? "; format the column as Text, so that it keeps leading zeros"
                  : ""));
    }
    return HexFormat.ofDelimiter(":").formatHex(HexFormat.of().parseHex(digits));
  }

  private static Map<String, Object> values(AccessPoint accessPoint) {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("x", accessPoint.position().x());
    values.put("y", accessPoint.position().y());
    values.put("heightM", accessPoint.heightM());
    return values;
  }
}
