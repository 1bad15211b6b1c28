package dev.forktrail.engine.gs1;

import java.math.BigInteger;
import java.util.Optional;

/** The Serial Shipping Container Code: 18 digits, the last a check digit. */
public final class Sscc {
  private static final int DIGITS = 18;
  private static final int[] PREFIX_BITS_BY_PARTITION = {40, 37, 34, 30, 27, 24, 20};
  private static final int PREFIX_AND_SERIAL_BITS = 58;
  private static final int RESERVED_BITS = 24;

  private Sscc() {}

  /** Returns the text if it is an SSCC, and otherwise throws with the cause. */
  public static String parse(String text) {
    if (!text.matches("[0-9]{18}")) {
      throw new IllegalArgumentException("An SSCC has 18 digits, but got '" + text + "'");
    }
    char expected = checkDigit(text.substring(0, DIGITS - 1));
    if (text.charAt(DIGITS - 1) != expected) {
      throw new IllegalArgumentException(
          "SSCC " + text + " has a wrong check digit: it should end in " + expected);
    }
    return text;
  }

  /** The SSCC in an SSCC-96 tag; empty for any other EPC. */
  public static Optional<String> fromEpc(String epcHex) {
    if (!epcHex.matches("31[0-9A-F]{16}0{6}")) {
      return Optional.empty();
    }
    long bits = new BigInteger(epcHex, 16).shiftRight(RESERVED_BITS).longValue();
    int partition = (int) (bits >>> PREFIX_AND_SERIAL_BITS) & 7;
    if (partition >= PREFIX_BITS_BY_PARTITION.length) {
      return Optional.empty();
    }
    int serialBits = PREFIX_AND_SERIAL_BITS - PREFIX_BITS_BY_PARTITION[partition];
    long prefixAndSerial = bits & ((1L << PREFIX_AND_SERIAL_BITS) - 1);
    String prefix = padded(prefixAndSerial >>> serialBits, 12 - partition);
    String serial = padded(prefixAndSerial & ((1L << serialBits) - 1), 5 + partition);
    String body = serial.charAt(0) + prefix + serial.substring(1);
    return body.length() == DIGITS - 1 ? Optional.of(body + checkDigit(body)) : Optional.empty();
  }

  private static String padded(long value, int digits) {
    String text = Long.toString(value);
    return "0".repeat(Math.max(0, digits - text.length())) + text;
  }

  private static char checkDigit(String body) {
    int sum = 0;
    for (int i = 0; i < body.length(); i++) {
      sum += (body.charAt(body.length() - 1 - i) - '0') * (i % 2 == 0 ? 3 : 1);
    }
    return (char) ('0' + (10 - sum % 10) % 10);
  }
}
