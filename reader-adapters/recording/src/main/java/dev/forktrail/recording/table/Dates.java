package dev.forktrail.recording.table;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the dates of one column, in the order that all of them together allow. */
public final class Dates {
  private static final Pattern DOTTED = Pattern.compile("\\d\\d?\\. ?\\d\\d?\\..*");
  private static final Pattern SLASHED = Pattern.compile("\\d\\d?/.*");

  private final Map<String, Map<DateOrder, LocalDate>> readings = new HashMap<>();
  private final Set<DateOrder> orders = EnumSet.allOf(DateOrder.class);
  private String reason = "";

  public Dates(Spreadsheet sheet, String column, @Nullable DateOrder asked) {
    if (asked != null) {
      narrow(Set.of(asked), "dateOrder asks");
    }
    List<String> ordered = new ArrayList<>();
    for (Spreadsheet.Line row : sheet.rows()) {
      String text = row.cell(column).text();
      Map<DateOrder, LocalDate> meanings = readings.computeIfAbsent(text, DateSpellings::readings);
      narrow(meanings.keySet(), "'" + text + "' on line " + row.number() + " shows");
      if (!meanings.isEmpty()
          && (meanings.size() < 3 || Set.copyOf(meanings.values()).size() > 1)) {
        ordered.add(text);
      }
    }
    if (ordered.isEmpty()) {
      reason = "";
    } else if (ordered.stream().allMatch(DOTTED.asMatchPredicate())) {
      narrow(Set.of(DateOrder.DMY), "is usual with dots");
    } else if (ordered.stream().allMatch(SLASHED.asMatchPredicate())) {
      narrow(Set.of(DateOrder.DMY, DateOrder.MDY), reason + " if the year is last");
    }
  }

  /** For a preview; null where no date depends on an order, or it is still open. */
  public @Nullable String understanding() {
    return orders.size() == 1 && !reason.isEmpty() ? "Dates are read as " + orderAndReason() : null;
  }

  /** Null for an empty cell. Throws with the cause and the fix. */
  public @Nullable LocalDate of(Cell cell) {
    if (cell.folded().isEmpty()) {
      return null;
    }
    Map<DateOrder, LocalDate> all = readings.computeIfAbsent(cell.text(), DateSpellings::readings);
    if (all.isEmpty()) {
      throw new IllegalArgumentException("This is not a date; write it like 2027-03-25");
    }
    List<DateOrder> open = orders.stream().filter(all::containsKey).toList();
    if (open.isEmpty()) {
      throw new IllegalArgumentException(
          "This is not a date in the order " + orderAndReason() + "; write all dates in one order");
    }
    if (open.stream().map(all::get).distinct().count() > 1) {
      throw new IllegalArgumentException(
          open.stream()
              .map(order -> order + " for " + all.get(order))
              .collect(Collectors.joining(" or ", "The date is ambiguous; set dateOrder to ", "")));
    }
    return all.get(open.get(0));
  }

  private String orderAndReason() {
    return orders.stream().map(DateOrder::name).collect(Collectors.joining(" or "))
        + ", as "
        + reason;
  }

  private void narrow(Set<DateOrder> allowed, String why) {
    if (!Collections.disjoint(orders, allowed) && orders.retainAll(allowed)) {
      reason = why;
    }
  }
}
