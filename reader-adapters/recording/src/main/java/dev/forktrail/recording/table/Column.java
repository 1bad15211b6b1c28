package dev.forktrail.recording.table;

import java.text.Normalizer;
import java.util.List;
import java.util.stream.Stream;

/** A column that a spreadsheet may have, with the headings that mean it, the surest first. */
public record Column(String name, List<String> headings) {
  /** Commas separate the synonyms. The name is the surest heading unless they list it. */
  public static Column of(String name, String synonyms) {
    List<String> listed = Stream.of(synonyms.split(",")).map(Column::plain).toList();
    return new Column(
        name,
        listed.contains(plain(name))
            ? listed
            : Stream.concat(Stream.of(plain(name)), listed.stream()).toList());
  }

  static String plain(String heading) {
    return Header.normal(Normalizer.normalize(heading, Normalizer.Form.NFKD));
  }
}
