package dev.forktrail.ui.fleet;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.NativeTable;
import com.vaadin.flow.component.html.NativeTableHeaderCell;
import com.vaadin.flow.component.html.NativeTableRow;
import com.vaadin.flow.router.QueryParameters;
import dev.forktrail.service.activity.Activity.OfForklift;
import dev.forktrail.service.activity.Usage;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.period.Address;
import dev.forktrail.ui.stock.Parts;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A row for each forklift. A heading sorts, and a name chooses the forklift or lets go of it. */
final class ForkliftTable extends Div {
  private enum Column {
    FORKLIFT,
    DISTANCE,
    SHARE,
    LOADED,
    EMPTY,
    IDLE;

    double value(Usage usage) {
      return switch (this) {
        case FORKLIFT -> 0;
        case DISTANCE -> usage.distanceM();
        case SHARE -> usage.distanceM() > 0 ? usage.loadedM() / usage.distanceM() : -1;
        case LOADED, EMPTY, IDLE -> Doing.valueOf(name()).seconds(usage);
      };
    }

    String text(Usage usage) {
      return switch (this) {
        case DISTANCE -> Figures.distance(usage.distanceM());
        case SHARE -> Figures.share(usage.loadedM(), usage.distanceM());
        default -> Figures.time(value(usage));
      };
    }

    String code() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final NativeTable table = new NativeTable();
  private final Map<Column, NativeTableHeaderCell> headings = new EnumMap<>(Column.class);
  private final Map<String, NativeButton> names = new HashMap<>();
  private final transient Consumer<Optional<String>> onChoice;
  private transient List<OfForklift> rows = List.of();
  private Column order;
  private String chosen;

  ForkliftTable(QueryParameters query, Consumer<Optional<String>> onChoice) {
    this.onChoice = onChoice;
    String sort = query.getSingleParameter("sort").orElse("");
    order =
        Stream.of(Column.values())
            .filter(column -> column.code().equals(sort))
            .findFirst()
            .orElse(Column.FORKLIFT);
    chosen = query.getSingleParameter("forklift").orElse("");
    NativeTableRow head = table.getHead().addRow();
    for (Column column : Column.values()) {
      NativeTableHeaderCell heading = head.addHeaderCell();
      heading.add(new NativeButton(Texts.get("fleet.heading." + column), click -> sortBy(column)));
      headings.put(column, heading);
    }
    head.addHeaderCell().setText(Texts.get("fleet.heading.time"));
    addClassName("fleet-table");
    add(table);
  }

  /** A link may name a forklift that the table does not have. */
  Optional<String> chosen() {
    return Optional.of(chosen).filter(names::containsKey);
  }

  void show(List<OfForklift> byName) {
    rows = byName;
    names.clear();
    table.getBody().removeAllRows();
    double fullS = rows.stream().mapToDouble(row -> row.usage().trackedS()).max().orElse(0);
    rows.stream()
        .sorted(Comparator.comparingDouble(row -> -order.value(row.usage())))
        .forEach(row -> addRow(row, fullS));
    String direction = order == Column.FORKLIFT ? "ascending" : "descending";
    headings.forEach(
        (column, heading) ->
            heading.getElement().setAttribute("aria-sort", column == order ? direction : "none"));
    markChosen();
  }

  private void addRow(OfForklift figures, double fullS) {
    NativeTableRow row = table.getBody().addRow();
    NativeButton name = new NativeButton(figures.forklift(), click -> toggle(figures.forklift()));
    names.put(figures.forklift(), name);
    row.addDataCell().add(name);
    Usage usage = figures.usage();
    Stream.of(Column.values())
        .skip(1)
        .forEach(
            column ->
                row.addDataCell()
                    .setText(usage.trackedS() > 0 ? column.text(usage) : Texts.get("fleet.none")));
    row.addDataCell()
        .add(
            usage.trackedS() > 0
                ? Doing.bar(usage, fullS)
                : Parts.text("fleet-note", Texts.get("fleet.untracked")));
  }

  private void sortBy(Column column) {
    order = column;
    Address.put(this, Map.of("sort", column.code()));
    show(rows);
  }

  private void toggle(String forklift) {
    chosen = forklift.equals(chosen) ? "" : forklift;
    Address.put(this, Map.of("forklift", chosen));
    markChosen();
    onChoice.accept(chosen());
  }

  private void markChosen() {
    names.forEach(
        (id, name) ->
            name.getElement().setAttribute("aria-pressed", Boolean.toString(id.equals(chosen))));
  }
}
