package dev.forktrail.service.account;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A machine's right to one site for one purpose, without its secret.
 *
 * @param forklift the only forklift that a phone's token may write as
 */
public record Token(
    String id,
    String site,
    String name,
    Purpose purpose,
    @Nullable String forklift,
    Instant created) {
  public enum Purpose {
    PHONE,
    INTEGRATION,
    EDGE
  }
}
