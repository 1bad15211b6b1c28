package dev.forktrail.service.webhook;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an admin says of a webhook.
 *
 * @param types none means all
 * @param enabled true when left out
 */
public record WebhookInput(
    String url, List<String> types, @Nullable String description, @Nullable Boolean enabled) {
  boolean wantsDeliveries() {
    return enabled == null || enabled;
  }

  /** Without the secret, so that no log can get it. */
  @Override
  public String toString() {
    return "Webhook for " + types;
  }
}
