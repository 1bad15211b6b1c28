package dev.forktrail.service.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.QueryParam;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * The {@code limit} and {@code cursor} of a list. A cursor wraps the key of the last item given.
 */
public class Paging {
  private static final int DEFAULT_LIMIT = 100;
  private static final int MAX_LIMIT = 1_000;
  private static final String MARK = "k:";

  @QueryParam("limit")
  @Parameter(description = "Items per page, 1 to 1000; 100 by default")
  @Nullable String limit;

  @QueryParam("cursor")
  @Parameter(description = "The `next` of the page before")
  @Nullable String cursor;

  /** How many rows to fetch: one more than a page, which shows whether another follows. */
  public int fetchCount() {
    return size() + 1;
  }

  /** The key to go on after; empty on the first page, which sorts before every key. */
  public String afterKey() {
    if (cursor == null || cursor.isEmpty()) {
      return "";
    }
    try {
      String text = new String(Base64.getUrlDecoder().decode(cursor), UTF_8);
      if (text.startsWith(MARK) && text.indexOf(0) < 0) {
        return text.substring(MARK.length());
      }
    } catch (IllegalArgumentException notBase64) {
      throw foreignCursor();
    }
    throw foreignCursor();
  }

  /** The numeric key to go on from, or the given one on the first page. */
  public long numberOr(long first) {
    try {
      return afterKey().isEmpty() ? first : Long.parseLong(afterKey());
    } catch (NumberFormatException notANumber) {
      throw foreignCursor();
    }
  }

  /** Makes the page from up to {@link #fetchCount} rows. */
  public <T> Page<T> page(List<T> fetched, Function<T, String> key) {
    if (fetched.size() <= size()) {
      return new Page<>(fetched, null);
    }
    String last = MARK + key.apply(fetched.get(size() - 1));
    return new Page<>(
        fetched.subList(0, size()),
        Base64.getUrlEncoder().withoutPadding().encodeToString(last.getBytes(UTF_8)));
  }

  /** Pages through a list that is held in memory, in the order of its keys. */
  public <T> Page<T> pageOfAll(Stream<T> all, Function<T, String> key) {
    String after = afterKey();
    return page(
        all.filter(item -> key.apply(item).compareTo(after) > 0)
            .sorted(Comparator.comparing(key))
            .limit(fetchCount())
            .toList(),
        key);
  }

  private int size() {
    if (limit == null) {
      return DEFAULT_LIMIT;
    }
    int size = limit.matches("[0-9]{1,4}") ? Integer.parseInt(limit) : 0;
    if (size < 1 || size > MAX_LIMIT) {
      throw Refusal.badRequest(
          "limit is a whole number from 1 to " + MAX_LIMIT + ", but got '" + limit + "'");
    }
    return size;
  }

  private static Refusal foreignCursor() {
    return Refusal.badRequest("cursor is not one that this list gave out; pass its 'next' as is");
  }
}
