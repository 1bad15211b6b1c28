package dev.forktrail.engine.site;

import java.util.List;
import java.util.Locale;

/**
 * A forklift and what it wears.
 *
 * @param tags the EPCs of its own RFID tags, kept as upper-case hex
 */
public record Forklift(
    String id, List<String> tags, double phoneHeightM, double lengthM, double widthM) {
  public Forklift {
    tags = tags.stream().map(tag -> tag.toUpperCase(Locale.ROOT)).toList();
  }
}
