package dev.forktrail.service.account;

/** A person who can sign in. */
public record User(String username, Role role) {}
