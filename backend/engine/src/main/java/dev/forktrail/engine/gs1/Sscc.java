package dev.forktrail.engine.gs1;

import java.util.Optional;

/** The Serial Shipping Container Code: 18 digits, the last a check digit. */
public final class Sscc {
  private Sscc() {}

  /** Returns the 18 digits of an SSCC in any spelling, and otherwise throws with the cause. */
  public static String parse(String text) {
    Identifier id;
    try {
      id = Identifier.parse(text);
    } catch (IllegalArgumentException complaint) {
      // Bare digits that happen to start like a barcode were meant as an SSCC.
      if (text.matches("(?!00)[0-9]{19,23}|(01|800)[0-9]{12,16}")) {
        Keys.check("SSCC", text, Scheme.SSCC.keyDigits);
      }
      throw complaint;
    }
    if (id.scheme() != Scheme.SSCC) {
      throw new IllegalArgumentException(
          "An SSCC has 18 digits, but "
              + Keys.quoted(text)
              + " reads as the "
              + id.scheme()
              + " "
              + id.elementString());
    }
    return id.key();
  }

  /** The 18 digits of an SSCC in any spelling; empty for any other text. */
  public static Optional<String> find(String text) {
    try {
      return Optional.of(parse(text));
    } catch (IllegalArgumentException notAnSscc) {
      return Optional.empty();
    }
  }

  /** The SSCC in an SSCC-96 tag; empty for any other EPC. */
  public static Optional<String> fromEpc(String epcHex) {
    return Identifier.fromEpc(epcHex).filter(id -> id.scheme() == Scheme.SSCC).map(Identifier::key);
  }
}
