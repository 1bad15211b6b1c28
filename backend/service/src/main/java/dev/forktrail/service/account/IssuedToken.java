package dev.forktrail.service.account;

import org.jspecify.annotations.Nullable;

/** A new token with its secret, which is never shown again. */
public record IssuedToken(
    String id, String name, Token.Purpose purpose, @Nullable String forklift, String token) {
  @Override
  public String toString() {
    return "IssuedToken " + id;
  }
}
