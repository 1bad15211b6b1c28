package dev.forktrail.service.webhook;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An endpoint and how far its deliveries have come.
 *
 * @param secrets the current one, then the one before while a rotation lasts
 * @param position every event up to this id is delivered or filtered out
 */
record Webhook(
    String id,
    String site,
    String url,
    List<String> types,
    @Nullable String description,
    boolean enabled,
    List<String> secrets,
    long position,
    int failedAttempts,
    @Nullable Instant nextAttempt,
    long revision) {
  /** Without the secrets, and without the URL's path and query, which often hold the receiver's. */
  @Override
  public String toString() {
    return "%s, %s, %s, after event %d"
        .formatted(
            url.replaceFirst("(?s)(://[^/?#]*).*", "$1"),
            types.isEmpty() ? "all events" : String.join(" ", types),
            enabled ? "on" : "paused",
            position);
  }
}
