package dev.forktrail.engine.gs1;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An identifier as EPC URIs and tags split it: no check digit, and the company prefix first. */
record UriFields(Scheme scheme, String prefix, String reference, String serial) {
  private static final Pattern URI =
      Pattern.compile(
          "urn:epc:(?:id:(sscc|sgtin|grai|giai):|tag:(sscc|sgtin|grai|giai)-96:([0-7])\\.)"
              + "([0-9]{6,12})\\.(.*)",
          Pattern.CASE_INSENSITIVE);

  static Optional<UriFields> of(Identifier id) {
    Integer length = id.prefixLength();
    if (length == null) {
      return Optional.empty();
    }
    String key = id.key();
    int start = id.scheme().hasLeadingDigit() ? 1 : 0;
    int end = id.scheme() == Scheme.GIAI ? key.length() : key.length() - 1;
    return Optional.of(
        new UriFields(
            id.scheme(),
            key.substring(start, start + length),
            key.substring(0, start) + key.substring(start + length, end),
            id.serial()));
  }

  static Identifier parse(String uri) {
    Matcher parts = URI.matcher(uri);
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "Expected an EPC URI such as urn:epc:id:sscc:0614141.1234567890, but got "
              + Keys.quoted(uri));
    }
    boolean ofTag = parts.group(1) == null;
    Scheme scheme = Scheme.valueOf(parts.group(ofTag ? 2 : 1).toUpperCase(Locale.ROOT));
    String[] rest = parts.group(5).split("\\.", scheme.hasSerial() ? 2 : 1);
    Identifier id =
        new UriFields(
                scheme,
                parts.group(4),
                SerialText.unescaped(rest[0]),
                rest.length == 1 ? "" : SerialText.unescaped(rest[1]))
            .identifier(ofTag ? Integer.valueOf(parts.group(3)) : null);
    if (ofTag && id.hex().isEmpty()) {
      throw new IllegalArgumentException("96 bits cannot hold the serial of " + Keys.quoted(uri));
    }
    return id;
  }

  Identifier identifier(@Nullable Integer filter) {
    if (scheme == Scheme.GIAI) {
      return new Identifier(scheme, prefix + reference, "", prefix.length(), filter);
    }
    if ((prefix + reference).length() != scheme.keyDigits - 1
        || !Keys.isDigits(prefix + reference)) {
      throw new IllegalArgumentException(
          "The company prefix and reference in a URI of %s have %s digits together, but got %s"
              .formatted(scheme, scheme.keyDigits - 1, Keys.quoted(prefix + "." + reference)));
    }
    int lead = scheme.hasLeadingDigit() ? 1 : 0;
    String body = reference.substring(0, lead) + prefix + reference.substring(lead);
    return new Identifier(scheme, Keys.withCheckDigit(body), serial, prefix.length(), filter);
  }

  String text() {
    return prefix
        + "."
        + SerialText.forUrn(reference)
        + (scheme.hasSerial() ? "." + SerialText.forUrn(serial) : "");
  }
}
