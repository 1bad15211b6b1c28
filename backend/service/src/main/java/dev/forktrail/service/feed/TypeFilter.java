package dev.forktrail.service.feed;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The event types that a reader wants. */
public final class TypeFilter {
  private static final List<String> KNOWN =
      Arrays.stream(EventType.values()).map(EventType::dotted).toList();

  private final List<String> types;

  private TypeFilter(List<String> types) {
    this.types = types;
  }

  /**
   * Takes types and families such as {@code pallet.*}, also several with commas between them. None
   * means all.
   *
   * @throws IllegalArgumentException for one that matches nothing, which would wait for ever
   */
  public static TypeFilter of(List<String> patterns) {
    return new TypeFilter(
        patterns.stream()
            .flatMap(list -> Arrays.stream(list.split(",")))
            .filter(pattern -> !pattern.isBlank())
            .flatMap(pattern -> matching(pattern.strip()).stream())
            .distinct()
            .toList());
  }

  private static List<String> matching(String pattern) {
    String name = pattern.toLowerCase(Locale.ROOT).replace('-', '_').replaceFirst("\\.\\*$", "");
    List<String> found =
        KNOWN.stream()
            .filter(type -> name.equals("*") || type.equals(name) || type.startsWith(name + "."))
            .toList();
    if (found.isEmpty()) {
      throw new IllegalArgumentException(
          "There is no event type '" + pattern + "'; the types are " + String.join(", ", KNOWN));
    }
    return found;
  }

  /** Without the events that tell how a forklift was driven; empty if no other is wanted. */
  Optional<TypeFilter> withoutConduct() {
    var conduct =
        List.of(EventType.NEAR_MISS_DETECTED.dotted(), EventType.INCIDENT_DETECTED.dotted());
    List<String> others =
        (takesAll() ? KNOWN : types).stream().filter(type -> !conduct.contains(type)).toList();
    return others.isEmpty() ? Optional.empty() : Optional.of(new TypeFilter(others));
  }

  boolean takesAll() {
    return types.isEmpty() || types.size() == KNOWN.size();
  }

  List<String> types() {
    return types;
  }
}
