package dev.forktrail.service.safety;

import org.jspecify.annotations.Nullable;

/** A supervisor's review. It replaces an earlier one, and {@code UNREVIEWED} takes that back. */
public record ReviewInput(Verdict verdict, @Nullable String note) {}
