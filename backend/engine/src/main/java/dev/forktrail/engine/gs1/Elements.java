package dev.forktrail.engine.gs1;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The values of a barcode or Digital Link, by application identifier (AI). */
record Elements(Map<String, String> values) {
  static final char SEPARATOR = '\u001d';
  private static final Pattern BRACKETED =
      Pattern.compile("\\(([0-9]{2,4})\\)(.*?)(?=\\([0-9]{2,4}\\)|$)");
  private static final Pattern LINK_STEP = Pattern.compile("/([0-9]{2,4})/([^/]+)");
  private static final Pattern LINK_KEY = Pattern.compile("/(00|01|8003|8004)/");

  static Elements ofBracketed(String text) {
    return of(BRACKETED.matcher(text.replace(String.valueOf(SEPARATOR), "")));
  }

  static Elements ofLink(String link) {
    String path = link.split("[?#]", 2)[0];
    Matcher key = LINK_KEY.matcher(path);
    Elements found = of(LINK_STEP.matcher(key.find() ? path.substring(key.start()) : ""));
    found.values.replaceAll((ai, value) -> SerialText.unescaped(value));
    // Older links shorten a GTIN to 8, 12 or 13 digits.
    found.values.computeIfPresent(
        "01",
        (ai, gtin) ->
            gtin.matches("[0-9]{8}|[0-9]{12,13}") ? "0".repeat(14 - gtin.length()) + gtin : gtin);
    return found;
  }

  /** Empty unless the whole scan splits into elements. */
  static Elements ofScan(String scan) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String run : scan.split(String.valueOf(SEPARATOR), -1)) {
      String rest = run;
      while (!rest.isEmpty()) {
        if (rest.length() < 3 || !Keys.isDigits(rest.substring(0, 2))) {
          return new Elements(Map.of());
        }
        int length = fixedLength(rest).orElse(rest.length());
        int aiDigits = rest.startsWith("8003") || rest.startsWith("8004") ? 4 : 2;
        if (length > rest.length()) {
          return new Elements(Map.of());
        }
        values.putIfAbsent(rest.substring(0, aiDigits), rest.substring(aiDigits, length));
        rest = rest.substring(length);
      }
    }
    return new Elements(values);
  }

  /** The elements that need no separator after them, with their lengths including the AI. */
  private static Optional<Integer> fixedLength(String element) {
    return switch (Integer.parseInt(element.substring(0, 2))) {
      case 0 -> Optional.of(20);
      case 1, 2, 3, 41 -> Optional.of(16);
      case 4 -> Optional.of(18);
      case 11, 12, 13, 14, 15, 16, 17, 18, 19 -> Optional.of(8);
      case 20 -> Optional.of(4);
      case 31, 32, 33, 34, 35, 36 -> Optional.of(10);
      default -> Optional.empty();
    };
  }

  private static Elements of(Matcher pairs) {
    Map<String, String> values = new LinkedHashMap<>();
    while (pairs.find()) {
      values.putIfAbsent(pairs.group(1), pairs.group(2));
    }
    return new Elements(values);
  }

  /** A pallet's label also names its goods, so an SSCC comes first. */
  Optional<Identifier> identifier() {
    for (Scheme scheme : Scheme.values()) {
      String value = values.get(scheme.applicationIdentifier);
      if (value != null) {
        return Optional.of(identifier(scheme, value));
      }
    }
    return Optional.empty();
  }

  private Identifier identifier(Scheme scheme, String value) {
    if (scheme != Scheme.GRAI) {
      String serial = scheme == Scheme.SGTIN ? values.getOrDefault("21", "") : "";
      return new Identifier(scheme, value, serial, null, null);
    }
    if (value.length() < 14 || !value.startsWith("0")) {
      throw new IllegalArgumentException(
          "After (8003) come a zero, 13 digits and a serial, but got " + Keys.quoted(value));
    }
    return new Identifier(scheme, value.substring(1, 14), value.substring(14), null, null);
  }
}
