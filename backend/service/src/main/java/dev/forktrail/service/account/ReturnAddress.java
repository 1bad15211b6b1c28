package dev.forktrail.service.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import org.jspecify.annotations.Nullable;

/** Where a browser goes once it is signed in: always an address on this server. */
public final class ReturnAddress {
  public static final String PARAMETER = "next";

  /** Encoding may triple it, and it must still fit a request line or a cookie. */
  private static final int MAX_LENGTH = 1200;

  private final String path;

  private ReturnAddress(String path) {
    this.path = path;
  }

  /** Anything that a browser could read as another host's becomes the start page. */
  public static ReturnAddress of(@Nullable String given) {
    boolean own =
        given != null && given.length() <= MAX_LENGTH && given.matches("/(?![/\\\\])[!-~]*");
    return new ReturnAddress(given != null && own ? given : "/");
  }

  public String path() {
    return path;
  }

  /** The address with this one as a parameter. Encoding leaves nothing that HTML would read. */
  public String carriedBy(String address) {
    return path.equals("/")
        ? address
        : address
            + (address.contains("?") ? "&" : "?")
            + PARAMETER
            + "="
            + URLEncoder.encode(path, UTF_8);
  }
}
