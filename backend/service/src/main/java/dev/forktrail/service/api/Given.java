package dev.forktrail.service.api;

import dev.forktrail.engine.gs1.Sscc;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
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
    return text == null ? null : Refusal.orInvalid(pointer, () -> storableText(text));
  }

  /** Returns a short text that the database can hold, and otherwise throws with the cause. */
  public static String storableText(String text) {
    if (text.length() > MAX_TEXT_LENGTH) {
      throw new IllegalArgumentException(
          "At most " + MAX_TEXT_LENGTH + " characters, but got " + text.length());
    }
    if (text.indexOf(0) >= 0) {
      throw new IllegalArgumentException("Text must not hold a NUL character");
    }
    return text;
  }

  /** The digits of an SSCC in a query. */
  public static @Nullable String sscc(@Nullable String text) {
    return text == null ? null : Refusal.orBadRequest(() -> Sscc.parse(text));
  }

  public static void atMost(String pointer, int most, List<?> items) {
    if (items.size() > most) {
      throw Refusal.invalid(pointer, "At most " + most + " items, but got " + items.size());
    }
  }

  public static @Nullable Boolean flag(String name, @Nullable String text) {
    if (text != null && !text.matches("(?i)true|false")) {
      throw Refusal.badRequest(name + " is true or false, but got '" + text + "'");
    }
    return text == null ? null : Boolean.valueOf(text);
  }

  /** Whole seconds, or ISO 8601 in days and smaller units. */
  public static @Nullable Duration duration(String name, @Nullable String text) {
    if (text == null) {
      return null;
    }
    Refusal refusal =
        Refusal.badRequest(
            name + " is seconds, or a duration such as P30D or PT8H, but got '" + text + "'");
    try {
      Duration duration = Duration.parse(text.matches("[0-9]+") ? "PT" + text + "S" : text);
      if (duration.isNegative()) {
        throw refusal;
      }
      return duration;
    } catch (DateTimeParseException unreadable) {
      throw refusal;
    }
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
