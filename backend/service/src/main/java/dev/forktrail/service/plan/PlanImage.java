package dev.forktrail.service.plan;

/** An uploaded picture, as it came. */
@SuppressWarnings("ArrayRecordComponent") // megabytes, which are neither copied nor compared
public record PlanImage(String mediaType, byte[] bytes) {}
