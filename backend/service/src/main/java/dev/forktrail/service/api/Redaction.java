package dev.forktrail.service.api;

import java.util.regex.Pattern;

/** Hides the secrets that we issue, where someone has pasted one into the wrong field. */
public final class Redaction {
  private static final Pattern ISSUED =
      Pattern.compile("(ft_(?=[\\w-]{43})|whsec_(?=[\\w+/]{32}))[\\w+/=-]+");

  private Redaction() {}

  public static String of(String text) {
    return ISSUED.matcher(text).replaceAll("$1…");
  }
}
