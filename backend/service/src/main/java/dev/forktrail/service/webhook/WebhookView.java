package dev.forktrail.service.webhook;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A webhook as the API shows it.
 *
 * @param position every event up to this id is delivered or filtered out
 * @param failedAttempts in a row, at the event after {@code position}
 * @param secret only in the answer that made it
 */
public record WebhookView(
    String id,
    String url,
    List<String> types,
    @Nullable String description,
    boolean enabled,
    String position,
    int failedAttempts,
    @Nullable Instant nextAttempt,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String secret) {

  static WebhookView of(Webhook hook) {
    return of(hook, null);
  }

  static WebhookView of(Webhook hook, @Nullable String secret) {
    return new WebhookView(
        hook.id(),
        hook.url(),
        hook.types(),
        hook.description(),
        hook.enabled(),
        Long.toString(hook.position()),
        hook.failedAttempts(),
        hook.enabled() ? hook.nextAttempt() : null,
        secret);
  }

  /** Without the secret, so that no log can get it. */
  @Override
  public String toString() {
    return "Webhook " + id;
  }
}
