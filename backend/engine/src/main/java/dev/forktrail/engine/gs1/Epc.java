package dev.forktrail.engine.gs1;

import java.util.Locale;
import java.util.regex.Pattern;

/** The spelling of an EPC: whole bytes in upper-case hex, up to the 496 bits that a tag holds. */
public final class Epc {
  private static final Pattern HEX = Pattern.compile("([0-9A-F]{2}){1,62}");

  private Epc() {}

  /** Returns the EPC in upper case, or throws with the cause. */
  public static String parse(String text) {
    String epc = text.strip().toUpperCase(Locale.ROOT);
    if (!isHex(epc)) {
      throw new IllegalArgumentException(complaint(text));
    }
    return epc;
  }

  public static boolean isHex(String epc) {
    return HEX.matcher(epc).matches();
  }

  public static String complaint(String text) {
    return "An EPC is an even number of hex digits, at most 124, but got '" + text + "'";
  }
}
