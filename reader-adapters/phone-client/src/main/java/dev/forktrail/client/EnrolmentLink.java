package dev.forktrail.client;

import java.io.UnsupportedEncodingException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code forktrail://enrol?server=URL&code=CODE[&ca=SHA256HEX]}, from a QR code or pasted. */
public final class EnrolmentLink {
  private static final int LONGEST = 2000;
  private static final String SHAPE = "(?is)forktrail://enrol/?\\?.*";
  private static final String LOOPBACK = "(?i)localhost|\\[::1\\]|127(\\.\\d{1,3}){3}";

  /** With no slash at the end. */
  public final String server;

  /** The user must confirm this link, because its traffic would cross a network unencrypted. */
  public final boolean needsPlainHttpConsent;

  final String code;
  final @Nullable String authoritySha256;

  private EnrolmentLink(URI address, String code, @Nullable String authoritySha256) {
    String scheme = address.getScheme().toLowerCase(Locale.ROOT);
    server = scheme + ":" + address.getRawSchemeSpecificPart().replaceAll("/+$", "");
    needsPlainHttpConsent = scheme.equals("http") && !address.getHost().matches(LOOPBACK);
    this.code = code;
    this.authoritySha256 = scheme.equals("https") ? authoritySha256 : null;
  }

  public static EnrolmentLink parse(String text) throws EnrolmentException {
    // Mail and chat programs wrap long links.
    String link = text.length() > LONGEST ? "" : text.replaceAll("[\\s\\u00a0\\u200b\\ufeff]", "");
    if (!link.matches(SHAPE)) {
      throw new EnrolmentException("This is no enrolment link. One starts with forktrail://enrol");
    }
    Map<String, String> fields = fields(link.substring(link.indexOf('?') + 1));
    String server = fields.get("server");
    String code = fields.get("code");
    String authority = fields.get("ca");
    if (server == null || code == null || code.isEmpty()) {
      throw new EnrolmentException("The link lacks its server or code. Copy all of it");
    }
    if (authority != null && !authority.matches("[0-9a-fA-F]{64}")) {
      throw new EnrolmentException("The link's certificate fingerprint is damaged. Copy all of it");
    }
    return new EnrolmentLink(address(server), code, authority);
  }

  private static Map<String, String> fields(String query) throws EnrolmentException {
    Map<String, String> fields = new HashMap<>();
    for (String field : query.split("&(amp;)?", -1)) {
      String[] pair = field.split("=", 2);
      try {
        fields.put(pair[0], pair.length < 2 ? "" : URLDecoder.decode(pair[1], "UTF-8"));
      } catch (IllegalArgumentException | UnsupportedEncodingException e) {
        throw new EnrolmentException("The link's " + pair[0] + " is damaged. Copy all of it", e);
      }
    }
    return fields;
  }

  private static URI address(String server) throws EnrolmentException {
    String fault = "The link's server is no plain http or https address: " + server;
    try {
      URI address = new URI(server);
      if (!server.matches("(?i)https?://[^@?#]+")
          || address.getHost() == null
          || address.getPort() > 65_535) {
        throw new EnrolmentException(fault);
      }
      return address;
    } catch (URISyntaxException e) {
      throw new EnrolmentException(fault, e);
    }
  }
}
