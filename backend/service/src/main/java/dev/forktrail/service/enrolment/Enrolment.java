package dev.forktrail.service.enrolment;

/** What a code buys: the right to act as one forklift's phone. */
public record Enrolment(String site, String forklift, String token) {}
