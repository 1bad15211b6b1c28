package dev.forktrail.engine.site;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;

/** Collects the faults of a site model, with the checks that all its parts share. */
final class Faults {
  static final int MAX_PARTS = 100_000;
  private static final int MAX_CORNERS = 1_000;
  private static final int MAX_NAME_LENGTH = 200;
  private static final double MAX_COORDINATE_M = 100_000;
  private static final Pattern ID = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._-]{0,63}");

  private final List<SiteFault> found = new ArrayList<>();
  private final Set<List<String>> taken = new HashSet<>();

  List<SiteFault> list() {
    return List.copyOf(found);
  }

  void require(boolean holds, String pointer, String detail) {
    if (!holds) {
      found.add(new SiteFault(pointer, detail));
    }
  }

  <T> void each(List<T> parts, String pointer, BiConsumer<T, String> check) {
    require(parts.size() <= MAX_PARTS, pointer, "A list holds at most " + MAX_PARTS + " parts");
    for (int i = 0; parts.size() <= MAX_PARTS && i < parts.size(); i++) {
      check.accept(parts.get(i), pointer + "/" + i);
    }
  }

  void unique(String kind, String value, String pointer) {
    require(taken.add(List.of(kind, value)), pointer, kind + " '" + value + "' is used twice");
  }

  void id(String kind, String id, String partPointer) {
    require(
        ID.matcher(id).matches(),
        partPointer + "/id",
        "An id has 1 to 64 letters, digits, dots, dashes or underscores, but got '" + id + "'");
    unique(kind, id, partPointer + "/id");
  }

  void name(String name, String pointer) {
    require(
        !name.isBlank() && name.length() <= MAX_NAME_LENGTH,
        pointer,
        "A name has 1 to " + MAX_NAME_LENGTH + " characters");
  }

  void between(double value, double least, double most, String pointer) {
    require(
        value >= least && value <= most,
        pointer,
        "Expected %s to %s, but got %s".formatted(plain(least), plain(most), plain(value)));
  }

  void point(Point point, String pointer) {
    between(point.x(), -MAX_COORDINATE_M, MAX_COORDINATE_M, pointer + "/x");
    between(point.y(), -MAX_COORDINATE_M, MAX_COORDINATE_M, pointer + "/y");
  }

  void outline(List<Point> corners, String pointer) {
    int before = found.size();
    require(
        corners.size() >= 3 && corners.size() <= MAX_CORNERS,
        pointer,
        "An outline has 3 to " + MAX_CORNERS + " corners, but got " + corners.size());
    each(corners, pointer, this::point);
    if (found.size() == before) {
      require(
          Outlines.polygon(corners).isValid(),
          pointer,
          "The outline crosses itself or encloses nothing");
    }
  }

  private static String plain(double value) {
    return value == (long) value ? Long.toString((long) value) : Double.toString(value);
  }
}
