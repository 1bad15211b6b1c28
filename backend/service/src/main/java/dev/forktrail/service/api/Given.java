package dev.forktrail.service.api;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Checks of what a request gives, each refusing with the cause. */
public final class Given {
  private static final int MAX_TEXT_LENGTH = 200;

  private Given() {}

  public static <T> T body(@Nullable T body) {
    if (body == null) {
      throw Refusal.badRequest("The request needs a JSON body");
    }
    return body;
  }

  public static @Nullable String shortText(String pointer, @Nullable String text) {
    if (text != null && text.length() > MAX_TEXT_LENGTH) {
      throw Refusal.invalid(
          pointer, "At most " + MAX_TEXT_LENGTH + " characters, but got " + text.length());
    }
    return text;
  }

  public static @Nullable Instant time(String name, @Nullable String text) {
    if (text == null) {
      return null;
    }
    try {
      // A plus sign that was not escaped in the query arrives as a space.
      OffsetDateTime time = OffsetDateTime.parse(text.replace(' ', '+'));
      if (time.getYear() >= 1 && time.getYear() <= 9999) {
        return time.toInstant();
      }
      throw notATime(name, text);
    } catch (DateTimeParseException unreadable) {
      throw notATime(name, text);
    }
  }

  public static <E extends Enum<E>> @Nullable E choice(
      String name, @Nullable String text, Class<E> type) {
    if (text == null) {
      return null;
    }
    return Arrays.stream(type.getEnumConstants())
        .filter(choice -> choice.name().equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(
            () ->
                Refusal.badRequest(
                    name
                        + " is one of "
                        + Arrays.toString(type.getEnumConstants())
                        + ", but got '"
                        + text
                        + "'"));
  }

  private static Refusal notATime(String name, String text) {
    return Refusal.badRequest(
        name + " is a time such as 2026-03-01T08:30:00Z, but got '" + text + "'");
  }
}
