package dev.forktrail.service.account;

/** A user who has just shown who they are, and their account's stamp at that moment. */
record Proof(User user, String stamp) {}
