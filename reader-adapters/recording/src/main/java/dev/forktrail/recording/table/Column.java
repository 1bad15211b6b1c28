package dev.forktrail.recording.table;

import java.text.Normalizer;
import java.util.List;
import java.util.stream.Stream;

/** A column that a spreadsheet may have, with the headings that mean it, the surest first. */
public record Column(String name, List<String> headings) {
  /** The synonyms are separated by commas. Only their letters and digits count. */
  public static Column of(String name, String synonyms) {
    return new Column(
        name, Stream.of((name + "," + synonyms).split(",")).map(Column::plain).toList());
  }

  static String plain(String heading) {
    return Header.normal(Normalizer.normalize(heading, Normalizer.Form.NFKD));
  }
}
