package dev.forktrail.service.epcis;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.forktrail.service.api.Given;
import dev.forktrail.service.api.Refusal;
import io.netty.handler.codec.http.QueryStringDecoder;
import java.net.URLEncoder;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A request's query parameters. One that is empty counts as absent, as the standard has it. */
record Parameters(Map<String, String> byName) {
  static final String TOKEN = "nextPageToken";
  private static final int DEFAULT_PAGE = 30;
  private static final int LARGEST_PAGE = 1_000;

  static Parameters of(String uri) {
    Map<String, String> byName = new TreeMap<>();
    new QueryStringDecoder(uri, UTF_8, true, Integer.MAX_VALUE, true)
        .parameters()
        .forEach((name, values) -> byName.put(name, String.join("|", values)));
    byName.values().removeIf(value -> value.replace("|", "").isBlank());
    return new Parameters(byName);
  }

  static List<String> split(String list) {
    return Arrays.stream(list.split("\\|")).map(String::strip).filter(v -> !v.isEmpty()).toList();
  }

  static Instant time(String name, String text) {
    try {
      return Objects.requireNonNull(Given.time(name, text));
    } catch (Refusal refusal) {
      throw EpcisFault.parameter(refusal.problem().detail());
    }
  }

  @Nullable String text(String name) {
    return byName.get(name);
  }

  @Nullable String choice(String name, String first, String second) {
    String text = text(name);
    if (text != null && !Set.of(first, second).contains(text)) {
      throw EpcisFault.parameter(
          "%s is %s or %s, but got '%s'".formatted(name, first, second, text));
    }
    return text;
  }

  @Nullable Integer count(String name, int least) {
    String text = text(name);
    if (text == null) {
      return null;
    }
    long count = text.matches("[0-9]{1,10}") ? Long.parseLong(text) : -1;
    if (count < least || count > Integer.MAX_VALUE) {
      throw EpcisFault.parameter(
          "%s is a whole number from %s to %s, but got '%s'"
              .formatted(name, least, Integer.MAX_VALUE, text));
    }
    return (int) count;
  }

  boolean bounds(String time) {
    return byName.containsKey("GE_" + time) || byName.containsKey("LT_" + time);
  }

  int perPage() {
    return Math.min(LARGEST_PAGE, Objects.requireNonNullElse(count("perPage", 1), DEFAULT_PAGE));
  }

  /** The same query, for the page that the token leads to. */
  String queryWith(String token) {
    return Stream.concat(
            byName.entrySet().stream().filter(each -> !each.getKey().equals(TOKEN)),
            Stream.of(Map.entry(TOKEN, token)))
        .map(each -> encoded(each.getKey()) + "=" + encoded(each.getValue()))
        .collect(Collectors.joining("&"));
  }

  static String encoded(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }
}
