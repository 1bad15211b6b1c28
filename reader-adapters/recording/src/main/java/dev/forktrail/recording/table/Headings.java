package dev.forktrail.recording.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** One row of a spreadsheet, taken as its header. */
final class Headings {
  final long line;
  final List<String> titles;

  /** Each column's position, in the order of the wanted columns. */
  final Map<String, Integer> positions = new LinkedHashMap<>();

  private final List<String> plain;
  private final Column key;

  Headings(long line, List<String> titles, List<Column> columns) {
    this.line = line;
    this.titles = titles.stream().map(title -> Cell.of(title).text()).toList();
    plain = this.titles.stream().map(Column::plain).toList();
    key = columns.get(0);
    for (Column column : columns) {
      column.headings().stream()
          .filter(plain::contains)
          .findFirst()
          .ifPresent(heading -> positions.put(column.name(), plain.indexOf(heading)));
    }
  }

  String key() {
    return key.name();
  }

  boolean hasKey() {
    return positions.containsKey(key.name());
  }

  /** Details above a table may name a column too, so the row that names the most is the header. */
  int score() {
    return positions.size() * 2 + (hasKey() ? 1 : 0);
  }

  /** Throws unless rows can be read by these headings. */
  void check() {
    if (!hasKey()) {
      throw new TableException(
          positions.isEmpty()
              ? "Found no header row with the column " + key.name()
              : "The header on line %s has no column %s".formatted(line, key.name()));
    }
    positions.forEach(
        (column, at) -> {
          if (plain.lastIndexOf(plain.get(at)) != at) {
            throw new TableException(
                "The header on line %s has the column %s twice".formatted(line, column));
          }
        });
  }

  Map<String, String> understood() {
    Map<String, String> found = new LinkedHashMap<>();
    positions.forEach((column, at) -> found.put(column, titles.get(at)));
    return found;
  }

  List<String> ignored() {
    return IntStream.range(0, titles.size())
        .filter(at -> !positions.containsValue(at) && !titles.get(at).isEmpty())
        .mapToObj(titles::get)
        .toList();
  }
}
