package dev.forktrail.engine.site;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A forklift and what it wears.
 *
 * @param tags the EPCs of its own RFID tags, kept as upper-case hex
 * @param reader the RFID reader that rides on it, if any
 * @param forkOffsetM how far ahead of the phone the middle of a load is; half the length plus 0.6 m
 *     when absent
 */
public record Forklift(
    String id,
    List<String> tags,
    double phoneHeightM,
    double lengthM,
    double widthM,
    @Nullable OnboardReader reader,
    @Nullable Double forkOffsetM) {
  public Forklift {
    tags = tags.stream().map(tag -> tag.toUpperCase(Locale.ROOT)).toList();
  }

  /** A forklift without a reader. */
  public Forklift(
      String id, List<String> tags, double phoneHeightM, double lengthM, double widthM) {
    this(id, tags, phoneHeightM, lengthM, widthM, null, null);
  }

  /** A forklift with the usual forks. */
  public Forklift(
      String id,
      List<String> tags,
      double phoneHeightM,
      double lengthM,
      double widthM,
      @Nullable OnboardReader reader) {
    this(id, tags, phoneHeightM, lengthM, widthM, reader, null);
  }
}
