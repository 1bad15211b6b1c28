package dev.forktrail.service.audit;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One change.
 *
 * @param actor a user's name, or "token" and a token's name
 * @param site null for what concerns the whole server
 */
public record AuditLine(
    String id,
    Instant time,
    String actor,
    @Nullable String site,
    String action,
    String subject,
    String detail) {}
