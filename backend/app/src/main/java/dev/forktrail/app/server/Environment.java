package dev.forktrail.app.server;

import java.util.Optional;

/** Environment variables, where an empty one counts as unset: Compose passes those along. */
public final class Environment {
  private Environment() {}

  public static Optional<String> get(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isEmpty());
  }
}
