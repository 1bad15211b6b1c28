package dev.forktrail.service.webhook;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One attempt that failed.
 *
 * @param event the id of the event
 * @param status absent when the receiver did not answer
 */
public record DeliveryFailure(
    String id, String event, Instant time, int attempt, @Nullable Integer status, String detail) {}
