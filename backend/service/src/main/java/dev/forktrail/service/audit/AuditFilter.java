package dev.forktrail.service.audit;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Which lines to list; an absent part takes all.
 *
 * @param action a whole action, or its noun
 * @param text a part of the actor, action, subject or detail, in any case
 */
public record AuditFilter(
    @Nullable String site,
    @Nullable String actor,
    @Nullable String action,
    @Nullable String subject,
    @Nullable String text,
    @Nullable Instant from,
    @Nullable Instant to) {}
