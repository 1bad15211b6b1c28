package dev.forktrail.engine.gs1;

import java.util.Locale;

/** The kinds of GS1 identifier that Forktrail translates. */
public enum Scheme {
  /** A logistic unit, such as a pallet with its load. */
  SSCC("00", 18),
  /** One piece of a trade item. */
  SGTIN("01", 14),
  /** A returnable asset, such as an empty pallet. */
  GRAI("8003", 13),
  /** An individual asset, such as a forklift. */
  GIAI("8004", 0);

  final String applicationIdentifier;

  /** With the check digit. A GIAI has neither that nor a fixed length. */
  final int keyDigits;

  Scheme(String applicationIdentifier, int keyDigits) {
    this.applicationIdentifier = applicationIdentifier;
    this.keyDigits = keyDigits;
  }

  String uriName() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean hasSerial() {
    return this == SGTIN || this == GRAI;
  }

  /** Whether an extension or indicator digit stands before the company prefix. */
  boolean hasLeadingDigit() {
    return this == SSCC || this == SGTIN;
  }
}
