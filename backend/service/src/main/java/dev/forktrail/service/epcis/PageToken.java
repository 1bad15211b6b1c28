package dev.forktrail.service.epcis;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The last event of a page. It needs no state on the server, so it never expires.
 *
 * @param given how many events all pages so far have held
 */
record PageToken(Instant time, String site, long entry, boolean declaration, long given) {
  private static final Pattern FIELDS =
      Pattern.compile(
          "(-?[0-9]{1,11}) ([0-9]{1,6}) ([\\w-]+) ([0-9]{1,18}) (true|false) ([0-9]{1,15})");

  static PageToken parse(String token) {
    MatchResult fields = unwrap(token, FIELDS);
    return new PageToken(
        Instant.ofEpochSecond(Long.parseLong(fields.group(1)))
            .plus(Long.parseLong(fields.group(2)), ChronoUnit.MICROS),
        fields.group(3),
        Long.parseLong(fields.group(4)),
        Boolean.parseBoolean(fields.group(5)),
        Long.parseLong(fields.group(6)));
  }

  String text() {
    return wrap(
        "%s %s %s %s %s %s"
            .formatted(
                time.getEpochSecond(), time.getNano() / 1_000, site, entry, declaration, given));
  }

  static String wrap(String fields) {
    return Base64.getUrlEncoder().withoutPadding().encodeToString(fields.getBytes(UTF_8));
  }

  static MatchResult unwrap(String token, Pattern shape) {
    Matcher fields;
    try {
      fields = shape.matcher(new String(Base64.getUrlDecoder().decode(token), UTF_8));
    } catch (IllegalArgumentException notBase64) {
      throw foreign();
    }
    if (!fields.matches()) {
      throw foreign();
    }
    return fields;
  }

  private static EpcisFault foreign() {
    return EpcisFault.parameter(
        "nextPageToken is not one that this list gave out; follow the Link header as it is");
  }
}
