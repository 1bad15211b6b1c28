package dev.forktrail.ui.live.detail;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A thing on the map. An access point's id is its number in the site's list, from 1. */
public record Subject(Kind kind, String id) {
  /** What can be chosen. */
  public enum Kind {
    FORKLIFT,
    GATE,
    ZONE,
    RACK,
    AP,
    SLOT,
    PALLET;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Reads a {@link #key}, which comes from an address and may be anything. */
  static Optional<Subject> parse(String key) {
    return Arrays.stream(Kind.values())
        .filter(kind -> key.startsWith(kind.word() + ":") && key.indexOf(0) < 0)
        .findFirst()
        .map(kind -> new Subject(kind, key.substring(kind.word().length() + 1)));
  }

  String key() {
    return kind.word() + ":" + id;
  }
}
