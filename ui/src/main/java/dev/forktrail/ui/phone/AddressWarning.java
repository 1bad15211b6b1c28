package dev.forktrail.ui.phone;

import java.util.Optional;
import java.util.regex.Pattern;

/** Why the server's address will not do for a phone. */
final class AddressWarning {
  private static final Pattern LOOPBACK =
      Pattern.compile(
          "(?i)https?://(([^/]*\\.)?localhost\\.?|127(\\.\\d+){3}|0\\.0\\.0\\.0|\\[[0:]+1?])(:\\d+)?");

  private AddressWarning() {}

  /** The key of a text, for an address without a path. */
  static Optional<String> of(String server) {
    boolean plain = server.startsWith("http:");
    if (LOOPBACK.matcher(server).matches()) {
      return Optional.of(plain ? "warning.both" : "warning.loopback");
    }
    return plain ? Optional.of("warning.plain") : Optional.empty();
  }
}
